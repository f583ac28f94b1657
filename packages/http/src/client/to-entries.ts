import { childName } from '@formglot/schema/internal.ts';

type Entry = [name: string, value: string | Blob];

/**
 * A wire value as the entries of a form, by dotted name. `null` is an empty text, and an empty list or group is
 * `name[]` with an empty text, as in Rails.
 */
export function toEntries(value: unknown, name = ''): Entry[] {
  if (value instanceof Blob) return [[name, value]];
  if (typeof value !== 'object' || value === null) return value === undefined ? [] : [[name, `${value ?? ''}`]];
  if ('toJSON' in value && typeof value.toJSON === 'function') return toEntries(value.toJSON(), name);
  const parts = Symbol.iterator in value ? [...Array.from(Object(value)).entries()] : Object.entries(value);
  const entries = parts.flatMap(([key, part]) => toEntries(part, childName(name, key)));
  return entries.length || !name ? entries : [[`${name}[]`, '']];
}
