import { type Path, toFieldName, toPath, valueAt } from '@formglot/schema/path.ts';
import { liveValue, type Rhf, type RowOrder } from '../rhf.ts';
import type { Move } from './move-rows.ts';
import { eachChange, lineage, share, withValue } from './snapshot.ts';

/** The form's values in wire format, following react-hook-form's. */
export interface Values {
  readonly get: () => unknown;
  /** The values as they were last read, for a caller that must see a list before its edit. */
  readonly last: () => unknown;
  /** Takes over the value at a path, and says whether it had changed. */
  readonly pull: (path: Path) => boolean;
  /** react-hook-form's values were changed with no event. They are read when they are next needed. */
  readonly invalidate: () => void;
  /** Notes what the text in an input that the app registered by itself meant when it was typed. */
  readonly mean: (path: Path, text: string, wire: unknown) => void;
  /** Follows an edit to a list, keeping each row the same object so that it is not checked again. */
  readonly reorder: (path: Path, order: RowOrder, move: Move) => void;
}

/** `onChange` gets the name of each value that `pull` finds changed, groups included. */
export function createValues(rhf: Rhf, onChange: (name: string) => void): Values {
  let snapshot = share(undefined, liveValue(rhf, []));
  let isStale = false;
  let meanings = new Map<string, readonly [text: string, wire: unknown]>();

  function take(path: Path): void {
    const before = valueAt(snapshot, path);
    const value = share(before, liveValue(rhf, path));
    if (!Object.is(before, value)) snapshot = withValue(snapshot, path, value);
    for (const [name, [text, wire]] of meanings) {
      const at = toPath(name);
      if (liveValue(rhf, at) !== text) meanings.delete(name);
      else if (valueAt(snapshot, at) !== wire) snapshot = withValue(snapshot, at, wire);
    }
  }

  function pull(changed: Path): boolean {
    const path = isStale ? [] : changed;
    const before = valueAt(snapshot, path);
    isStale = false;
    take(path);
    const after = valueAt(snapshot, path);
    if (Object.is(before, after)) return false;
    const names = lineage(path);
    eachChange(before, after, names.pop() ?? '', onChange);
    for (const name of names) onChange(name);
    return true;
  }

  function get(): unknown {
    if (isStale) pull([]);
    return snapshot;
  }

  return {
    get,
    last: () => snapshot,
    invalidate() {
      isStale = true;
    },
    pull,
    mean(path, text, wire) {
      if (wire === text) meanings.delete(toFieldName(path));
      else meanings.set(toFieldName(path), [text, wire]);
    },
    reorder(path, order, move) {
      const rows = order.map((from) => valueAt(snapshot, [...path, from ?? -1]));
      snapshot = withValue(snapshot, path, rows);
      meanings = new Map(
        [...meanings].flatMap(([name, meaning]) => {
          const to = move(toPath(name));
          return to ? [[toFieldName(to), meaning] as const] : [];
        }),
      );
      take(path);
      for (const name of lineage(path)) onChange(name);
    },
  };
}
