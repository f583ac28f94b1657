import { isPlainObject } from './is-same.ts';
import type { Limits } from './limits.ts';
import type { Fault } from './problem.ts';

function partsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Set || value instanceof Map) return [...value.values()];
  return isPlainObject(value) ? Object.values(value) : undefined;
}

/** The limit that data is past, if any. It guards walks that have no limits of their own. */
export function excessOf(data: unknown, limits: Limits): Fault | undefined {
  let groups = 0;
  let values = 0;
  const visit = (value: unknown, depth: number): Fault | undefined => {
    const parts = partsOf(value);
    if (!parts) return undefined;
    if (depth > limits.depth) return { code: 'recursion_loop' };
    if (parts.length > limits.items) return { code: 'too_long', params: { max_length: limits.items } };
    values += parts.length;
    if (++groups > limits.groups || values > limits.values) return { code: 'payload_too_large' };
    for (const part of parts) {
      const excess = visit(part, depth + 1);
      if (excess) return excess;
    }
    return undefined;
  };
  return visit(data, 1);
}
