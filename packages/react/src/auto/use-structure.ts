import { isSame } from '@formglot/schema/is-same.ts';
import type { Path } from '@formglot/schema/path.ts';
import { useRef } from 'react';
import { useCommitEffect } from '../use-commit-effect.ts';
import { useSubscription } from '../use-slot.ts';
import { useShared } from './context.ts';

/**
 * Follows what decides which fields a group has, such as its keys or its tag. The component renders again when that
 * changes, and not when someone types in the group.
 */
export function useStructure<TFact>(name: string, read: (path: Path) => TFact): [TFact, Path] {
  const { form, editor, resets } = useShared();
  const store = form['~store'];
  const slot = useSubscription(store, name, false);
  const fact = read(slot.path);
  const lastResets = useRef<number>(undefined);
  useCommitEffect(() => {
    if (lastResets.current === resets) editor.restoreDefaults(slot.path);
    lastResets.current = resets;
    slot.onValue = () => isSame(fact, read(slot.path)) || slot.render();
    slot.onValue();
  });
  return [fact, slot.path];
}
