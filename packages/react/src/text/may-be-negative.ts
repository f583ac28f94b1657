import type { Inspection } from '@formglot/schema/internal.ts';

const NUMBERS = /^(integer|u?int\d+|number|decimal|float\d+|money|percent)$/;

/** Whether a schema, known by these kinds, holds a number that no limit keeps from being below zero. */
export function mayBeNegative({ core, actions }: Inspection, kinds: readonly string[]): boolean {
  const { min, gt } = core.field?.constraints ?? {};
  // A limit after a transformation is about another value.
  const end = actions.findIndex(({ kind }) => kind === 'transformation');
  const limits = actions
    .slice(0, end < 0 ? undefined : end)
    .flatMap(({ type, requirement }) => (/^(min|gt)_value$/.test(type) ? [requirement] : []));
  return kinds.some((kind) => NUMBERS.test(kind)) && ![min, gt, ...limits].some((limit) => Number(limit ?? -1) >= 0);
}
