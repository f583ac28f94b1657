import type { Fault } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';
import { keysIn, type RawPath } from '../../paths/to-segments.ts';
import type { RawError } from '../reader.ts';

/** A fault. With `keys`, the backend reports it at a group, and it is about those of the group's keys. */
export interface LocatedFault extends Fault {
  readonly keys?: readonly Key[] | undefined;
}

/** Puts a fault at its place. */
export function place(at: RawPath, { keys, ...fault }: LocatedFault): RawError[] {
  if (!keys?.length) return [{ ...at, ...fault }];
  const group = keysIn(at);
  return keys.map((key) => ({ path: [...group, key], ...fault }));
}

/** The keys of a path that is sent as a list, of keys or of `{ key }`. */
export function toKeys(path: unknown): Key[] {
  return [path]
    .flat()
    .map((step) => (typeof step === 'object' ? Object(step).key : step))
    .filter((key) => typeof key === 'string' || typeof key === 'number');
}
