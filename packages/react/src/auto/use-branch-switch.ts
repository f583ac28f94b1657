import { isPlainObject, isSame } from '@formglot/schema/internal.ts';
import { useMemo } from 'react';
import { useShared } from './context.ts';
import { newRowValue, openValue } from './first-value.ts';
import { fieldsAt, type Shape } from './shape.ts';

/** Two fields with the same outline have the same controls, so a value of one can be shown by the other. */
function outline(shape: Shape | undefined): unknown {
  if (!shape || shape.isRecursive) return shape?.ref;
  const { kind, choices, fields = {}, items = [], options = [], rest } = shape;
  return [kind, choices, Object.keys(fields), [...Object.values(fields), ...items, ...options, rest].map(outline)];
}

/**
 * Gives the value for another branch. Fields that both have keep their values. The rest leave the form, so that they
 * neither block nor are sent, and come back if their branch is chosen again.
 */
export function useBranchSwitch(): (
  value: unknown,
  from: Shape | undefined,
  to: Shape | undefined,
  taken?: readonly string[],
) => unknown {
  const { resets } = useShared();
  const left = useMemo(() => new Map<Shape | undefined, unknown>(), [resets]);
  return (value, from, to, taken = []) => {
    if (from) left.set(from, value);
    const next = to && (left.get(to) ?? newRowValue(to) ?? openValue(to));
    if (!isPlainObject(value)) return next;
    const isShared = (key: string) => {
      const [before, after] = [from, to].map((branch) => branch && fieldsAt(branch, key)[0]);
      return after && (!from || (before && isSame(outline(before), outline(after))));
    };
    const kept = Object.entries(value).filter(([key]) => taken.includes(key) || isShared(key));
    return kept.length ? { ...Object(next), ...Object.fromEntries(kept) } : next;
  };
}
