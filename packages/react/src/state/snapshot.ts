// The form's values as data that is never changed in place, so that "unchanged" is one comparison at any level.

import type { Path } from '@formglot/schema';
import { childName, isPlainObject, isSame, valueAt } from '@formglot/schema/internal.ts';

/** A copy of `live` that reuses every part of `before` that is equal. */
export function share(before: unknown, live: unknown): unknown {
  if (Array.isArray(live)) {
    const old = Array.isArray(before) ? before : undefined;
    const items = Array.from(live, (item, index) => share(old?.[index], item));
    return old?.length === items.length && items.every((item, index) => Object.is(item, old[index])) ? old : items;
  }
  if (!isPlainObject(live)) return isSame(before, live) ? before : live;
  let isEqual = isPlainObject(before) && Object.keys(before).length === Object.keys(live).length;
  const entries = Object.keys(live).map((key) => {
    const old = valueAt(before, [key]);
    const part = share(old, live[key]);
    isEqual &&= Object.is(part, old) && Object.hasOwn(Object(before), key);
    return [key, part];
  });
  return isEqual ? before : Object.fromEntries(entries);
}

/** A copy with one value replaced. A group in `drafts` has not been handed out yet, and is changed in place. */
export function withValue(root: unknown, [key, ...rest]: Path, value: unknown, drafts?: WeakSet<object>): unknown {
  if (key === undefined) return value;
  const group = typeof root === 'object' && root ? root : typeof key === 'string' ? {} : [];
  const draft = drafts?.has(group) ? group : Array.isArray(group) ? group.slice() : { ...group };
  drafts?.add(draft);
  const part = withValue(valueAt(root, [key]), rest, value, drafts);
  // An assignment to `__proto__` would set the prototype.
  return Object.defineProperty(draft, key, { value: part, enumerable: true, writable: true, configurable: true });
}

const keysOf = (value: unknown): Path =>
  Array.isArray(value) ? [...value.keys()] : isPlainObject(value) ? Object.keys(value) : [];

/** Calls `visit` with the name of each value that differs, at and below `name`. */
export function eachChange(before: unknown, after: unknown, name: string, visit: (name: string) => void): void {
  if (Object.is(before, after)) return;
  visit(name);
  if (typeof before !== 'object' && typeof after !== 'object') return;
  for (const key of new Set([...keysOf(before), ...keysOf(after)])) {
    eachChange(valueAt(before, [key]), valueAt(after, [key]), childName(name, key), visit);
  }
}

/** The names from the form down to the field: `''`, `items`, `items.1`, `items.1.price`. */
export function lineage(path: Path): string[] {
  const names = [''];
  for (const key of path) names.push(childName(names.at(-1) ?? '', key));
  return names;
}
