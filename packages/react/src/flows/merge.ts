// Joins two versions of the same values: the person's, and another.
import type { Path } from '@formglot/schema';
import { idOf, isPlainObject, keysOf, valueAt } from '@formglot/schema/internal.ts';
import { isUnchanged } from '../state/compare.ts';
import type { Store } from '../state/store.ts';

type JoinLists = (store: Store, base: unknown[], mine: unknown[], theirs: unknown[], path: Path) => unknown[];

/** Rows are paired by their ids. Without ids they are paired by place, if no row has left its own. */
function mergeRows(store: Store, base: unknown[], mine: unknown[], theirs: unknown[], path: Path): unknown[] {
  const isAsBase = (row: unknown, index: number) => isUnchanged(store, row, base[index], [...path, index]);
  const hasMoved = (rows: unknown[]) =>
    rows.length < base.length || rows.some((row, at) => !isAsBase(row, at) && base.some((_, to) => isAsBase(row, to)));
  const areGroups = [base, mine, theirs].flat().every((row) => isPlainObject(row) || row === undefined);
  if (!(theirs.length ? theirs : base).every(idOf) && [mine, theirs].some(hasMoved)) return mine;
  if (!areGroups) {
    if (mine.length !== base.length || theirs.length !== base.length) return mine;
    const joined = mine.map((row, index) => (isAsBase(row, index) ? theirs[index] : row));
    // The list may be a set, to which both have added the same value.
    return new Set(joined).size < new Set(mine).size ? mine : joined;
  }

  const places = new Map(base.map((row, index) => [idOf(row) ?? index, index]));
  const placeOf = (row: unknown, index: number) => places.get(idOf(row) ?? index) ?? places.get(index);
  const theirRows = new Map(theirs.map((row, index) => [placeOf(row, index), row]));
  const myIds = new Set(mine.map(idOf).filter(Boolean));
  const kept = mine.flatMap((row, index) => {
    const place = placeOf(row, index);
    if (place === undefined) return [row];
    if (theirRows.has(place)) return [merge(store, base[place], row, theirRows.get(place), [...path, index])];
    return isAsBase(row, place) ? [] : [row];
  });
  return [...kept, ...theirs.filter((row, index) => placeOf(row, index) === undefined && !myIds.has(idOf(row)))];
}

/** `mine` where that differs from `base`, and else `theirs`. `joinLists` gets a list that both have changed. */
export function merge(
  store: Store,
  base: unknown,
  mine: unknown,
  theirs: unknown,
  path: Path = [],
  joinLists: JoinLists = mergeRows,
): unknown {
  if (isUnchanged(store, mine, base, path)) return theirs;
  if (isPlainObject(mine) && isPlainObject(theirs)) {
    const part = (key: string) =>
      merge(store, valueAt(base, [key]), valueAt(mine, [key]), valueAt(theirs, [key]), [...path, key], joinLists);
    const parts = keysOf(mine, theirs).map((key) => [key, part(key)] as const);
    // A key that either has removed is gone, and not only blank.
    const isKept = (key: string) => [mine, theirs].every((group) => Object.hasOwn(group, key));
    return Object.fromEntries(parts.filter(([key, value]) => value !== undefined || isKept(key)));
  }
  if (!Array.isArray(mine) || !Array.isArray(theirs) || isUnchanged(store, base, theirs, path)) return mine;
  return joinLists(store, Array.isArray(base) ? base : [], mine, theirs, path);
}
