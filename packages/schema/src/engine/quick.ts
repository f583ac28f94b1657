// Most of a large input is sound fields with a limit or two. A single run reads those with no outcome of their own.
import type { ExactTest } from '../fields/define-field.ts';
import { wrappersOf } from './evaluate.ts';
import { type Config, type Node, runOf } from './valibot.ts';

/** Gives the value, or `undefined` if there is anything more to say. It has no effects, so the long way can follow. */
export type QuickRead = (input: unknown, config: Config) => unknown;

/** What valibot's commonest actions test. Numbers, and texts such as ISO dates, compare as they do there. */
const LIMITS: Readonly<Record<string, (value: number, limit: number) => boolean>> = {
  min_value: (value, limit) => value >= limit,
  max_value: (value, limit) => value <= limit,
  gt_value: (value, limit) => value > limit,
  lt_value: (value, limit) => value < limit,
};

/** The quick read is kept on a field's runner. A wrapper replaces the runner, so a wrapped field has none. */
function ofField(node: Node): QuickRead | undefined {
  return Object(runOf(node)).quick;
}

export function quickReadOf(node: Node): QuickRead | undefined {
  if (!node.pipe) return ofField(node);
  const [first, ...items] = node.pipe;
  const read = ofField(first);
  if (!read || node.async || wrappersOf(node) !== 'none') return undefined;
  const checks: { readonly holds: ExactTest; readonly limit: unknown }[] = [];
  for (const { kind, type, requirement } of items) {
    // The table is typed for numbers only so that its operators compile. They compare texts too.
    const holds = first.field?.checks?.[type] ?? (LIMITS[type] as ExactTest | undefined);
    if (holds) checks.push({ holds, limit: requirement });
    else if (kind !== 'metadata') return undefined;
  }
  return (input, config) => {
    const value = read(input, config);
    if (value === undefined || typeof value === 'object') return undefined;
    for (const { holds, limit } of checks) if (!holds(value, limit)) return undefined;
    return value;
  };
}
