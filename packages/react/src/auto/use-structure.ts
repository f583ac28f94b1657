import type { Path } from '@formglot/schema';
import { isSame } from '@formglot/schema/internal.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useSubscription } from '../hooks/use-subscription.ts';
import { useShared } from './context.ts';

/**
 * Follows what decides which fields a group has, such as its keys or its tag. The component renders again when that
 * changes, and not when someone types in the group.
 */
export function useStructure<TFact>(name: string, read: (path: Path) => TFact): [TFact, Path] {
  const group = useSubscription(useShared().store, name);
  const fact = read(group.path);
  useCommitEffect(() => {
    group.onValue = () => isSame(fact, read(group.path)) || group.render();
    group.onValue();
  });
  return [fact, group.path];
}
