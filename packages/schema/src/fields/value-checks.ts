import type { ExactTest } from './define-field.ts';

type ValueAction = `${'min' | 'max' | 'gt' | 'lt' | 'not'}_value` | 'value' | 'values' | 'not_values';

/** valibot's value actions for a field whose text does not sort as its values do. `compare` is a sort's comparator. */
export function valueChecks(compare: (value: unknown, limit: unknown) => number): Record<ValueAction, ExactTest> {
  const isAmong: ExactTest = (value, listed) => [listed].flat().some((other) => compare(value, other) === 0);
  const isNotAmong: ExactTest = (value, listed) => !isAmong(value, listed);
  return {
    min_value: (value, limit) => compare(value, limit) >= 0,
    max_value: (value, limit) => compare(value, limit) <= 0,
    gt_value: (value, limit) => compare(value, limit) > 0,
    lt_value: (value, limit) => compare(value, limit) < 0,
    value: isAmong,
    values: isAmong,
    not_value: isNotAmong,
    not_values: isNotAmong,
  };
}
