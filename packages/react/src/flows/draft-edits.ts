// From a form's values to the edits that a draft holds.
import { type Path, toFieldName } from '@formglot/schema';
import {
  idOf,
  isBlank,
  isPlainObject,
  isSame,
  isWireType,
  keysOf,
  mapLeaves,
  mayBeAbsent,
  UNREADABLE,
  valueAt,
} from '@formglot/schema/internal.ts';
import { isUnchanged } from '../state/compare.ts';
import type { Store } from '../state/store.ts';
import type { Draft, DraftEdit } from './draft-format.ts';

/** A file is no data, and half a date is text that its input does not hand over. */
const isData = (leaf: unknown) => leaf !== UNREADABLE && (Object(leaf) !== leaf || leaf instanceof Date);
const isFile = (value: unknown) => [value].flat().some((item) => item instanceof Blob || Object(item).item);

/** A row's id, else a short hash of what is in it, from which nothing can be read back. */
export function markOf(row: unknown): string {
  const id = idOf(row);
  if (id) return `id ${id}`;
  const parts: string[] = [];
  mapLeaves(row, (leaf, path) => isBlank(leaf) || leaf === false || parts.push(`${path}=${leaf}`));
  const hash = [...parts.sort().join()].reduce((sum, sign) => (sum * 31 + (sign.codePointAt(0) ?? 0)) % 65_521, 0);
  return hash.toString(36);
}

function sharedLeaves(row: unknown, other: unknown): number {
  let count = 0;
  mapLeaves(row, (leaf, path) => !isBlank(leaf) && isSame(leaf, valueAt(other, path)) && count++);
  return count;
}

/** For each row, the row before the edits that it is: the one with its id, else the one that it has most in common with. */
function originsOf(rows: readonly unknown[], before: readonly unknown[]): (number | undefined)[] {
  const free = new Set(before.keys());
  const ids = new Map(before.map((row, index) => [idOf(row), index]));
  const claim = (index: number | undefined) => (index !== undefined && free.delete(index) ? index : undefined);
  const sure = rows.map((row, index) =>
    claim(idOf(row) ? ids.get(idOf(row)) : isSame(row, before[index]) ? index : undefined),
  );
  const pairs = rows.flatMap((row, to) =>
    sure[to] !== undefined || idOf(row)
      ? []
      : [...free].map((from) => ({ to, from, shared: idOf(before[from]) ? 0 : sharedLeaves(row, before[from]) })),
  );
  pairs.sort((a, b) => b.shared - a.shared || Math.abs(a.to - a.from) - Math.abs(b.to - b.from));
  for (const { to, from, shared } of pairs) if (shared) sure[to] ??= claim(from);
  return sure;
}

/** Nothing is taken from a field that `isLeftOut`. */
export function editsOf(store: Store, isLeftOut: (path: Path) => boolean): Pick<Draft, 'edits' | 'lost'> {
  const { values, schemaAt } = store;
  const lost: [string, string][] = [];

  function leafEdit(value: unknown, at: Path, path: string[]): DraftEdit[] {
    const name = toFieldName(at);
    if (isData(value) && !isLeftOut(at)) {
      const { text, locale, isRefused, type = '' } = values.typedAt(name) ?? {};
      const typed =
        text && locale && !isWireType(type) ? { text, locale, isRefused: isRefused || undefined } : undefined;
      return [{ path, value, typed }];
    }
    // The last submit asks for a required one again by itself.
    const found = schemaAt(at);
    if (found && mayBeAbsent(found) && !isBlank(value)) lost.push([name, isFile(value) ? 'file_lost' : 'missing']);
    // In a row, the value that is there may be another row's.
    return isBlank(value) || at.length > path.length ? [{ path }] : [];
  }

  /** `at` is where the value is in the form, and `path` where it is in its row. */
  function visit(now: unknown, before: unknown, at: Path, path: string[]): DraftEdit[] {
    if (isUnchanged(store, now, before, at)) return [];
    if (isFile(now) || !(isPlainObject(now) || Array.isArray(now)) || (at.length && isLeftOut(at)))
      return leafEdit(now, at, path);
    if (isPlainObject(now))
      return keysOf(now, before).flatMap((key) =>
        visit(valueAt(now, [key]), valueAt(before, [key]), [...at, key], [...path, key]),
      );
    const old: unknown[] = Array.isArray(before) ? before : [];
    const rows = originsOf(now, old).map((from, index) => {
      const start = from === undefined && isPlainObject(now[index]) ? [{ path: [], value: {} }] : [];
      return { from, edits: [...start, ...visit(now[index], old[from ?? -1], [...at, index], [])] };
    });
    return [{ path, rows, was: old.map(markOf) }];
  }

  const edits = visit(values.at([]), values.clean(), [], []);
  return { edits, lost: Object.fromEntries(lost) };
}
