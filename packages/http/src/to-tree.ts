import { DEFAULT_LIMITS, excessOf } from '@formglot/schema/internal.ts';
import { isRecord } from './is-record.ts';

/** Twice the deepest input that a schema takes, since a tree of errors can have two levels for each of its own. */
const DEEPEST = 256;

/**
 * A body that readers can walk to its end. One that is past the limits may be cyclic or share its parts, so it is
 * copied with each object once, without what is too deep, and with its lists cut short.
 */
export function toTree(body: unknown): unknown {
  if (!excessOf(body, { ...DEFAULT_LIMITS, depth: DEEPEST })) return body;
  const seen = new Set<unknown>();
  const copy = (value: unknown, depth: number): unknown => {
    if (!Array.isArray(value) && !isRecord(value)) return value;
    if (depth > DEEPEST || seen.has(value)) return null;
    seen.add(value);
    if (Array.isArray(value)) return value.slice(0, DEFAULT_LIMITS.items).map((item) => copy(item, depth + 1));
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part, depth + 1)]));
  };
  return copy(body, 1);
}
