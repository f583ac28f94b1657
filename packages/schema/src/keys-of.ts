import { isPlainObject } from './is-same.ts';

/** The keys that any of these has, of those that are objects. */
export function keysOf(...groups: unknown[]): string[] {
  return [...new Set(groups.flatMap((group) => (isPlainObject(group) ? Object.keys(group) : [])))];
}
