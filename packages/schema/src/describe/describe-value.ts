import { excessOf } from '../excess-of.ts';
import { DEFAULT_LIMITS } from '../limits.ts';
import type { JsonValue } from '../problem.ts';

function replace(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`;
  if (value instanceof Map) return Object.fromEntries(value);
  // Of the views on a buffer, only the typed arrays have items.
  return value instanceof Set || ArrayBuffer.isView(value) ? Array.from(value as Iterable<unknown>) : value;
}

/** A default or a limit as JSON, or `undefined` if it has no such form. */
export function describeValue(value: unknown): JsonValue | undefined {
  if (value instanceof Promise) {
    // Nobody waits for an async default here, so its failure must not go unhandled.
    value.catch(() => {});
    return undefined;
  }
  if (excessOf(value, DEFAULT_LIMITS)) return undefined;
  const text = typeof value === 'number' && !Number.isFinite(value) ? undefined : JSON.stringify(value, replace);
  return text && JSON.parse(text);
}
