import { produce } from '../engine/valibot.ts';
import { isPlainObject } from '../is-same.ts';

/** A default or fallback that no two results share. */
export function freshCopy(given: unknown): unknown {
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));
    const isMutable =
      value instanceof Date || value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
    return isMutable ? structuredClone(value) : value;
  };
  return copy(produce(given));
}
