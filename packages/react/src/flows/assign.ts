import { type Path, toFieldName } from '@formglot/schema';
import { idOf, isBlank, isPlainObject, isSame, keysOf, valueAt } from '@formglot/schema/internal.ts';
import type { Adapter } from '../rhf/adapter.ts';
import { editRows, setQuietly } from '../rhf/set-values.ts';
import { isUnchanged } from '../state/compare.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { lineage } from '../state/snapshot.ts';
import type { Store } from '../state/store.ts';

/** Gives a form new values. Only those that differ are set, so all others keep their text, caret and problems. */
export function assign(store: Store, adapter: Adapter, all: unknown): void {
  const { values, fields } = store;
  const set = new Set<string>();

  /** A row's inputs stay with their row. */
  function arrange(path: Path, rows: unknown[]): void {
    const now = values.peek(path);
    if (!Array.isArray(now) || !fields.at(toFieldName(path)).some(({ onRows }) => onRows)) return;
    const places = new Map(now.map((row, index) => [idOf(row) ?? index, index]));
    const order = rows.map((row, index) => places.get(idOf(row) ?? index) ?? places.get(index));
    const isDistinct = order.every((from, to) => from === undefined || order.indexOf(from) === to);
    if (isDistinct && order.some((from, to) => from !== undefined && from !== to))
      editRows(store, adapter, path, order);
  }

  function visit(given: unknown, path: Path): void {
    const next = given === undefined ? values.seedAt(toFieldName(path)) : given;
    if (Array.isArray(next)) arrange(path, next);
    const now = values.peek(path);
    if (isSame(now, next) || (values.typedAt(toFieldName(path)) && isUnchanged(store, now, next, path))) return;
    const areRows = Array.isArray(now) && Array.isArray(next) && now.length === next.length && now.every(isPlainObject);
    // A group with blank inputs stays for them. One that has gone, or has lost a free key, is replaced whole.
    const isFree = (key: string) => !Object.hasOwn(store.schemaAt(path)?.core.entries ?? {}, key);
    const isKept = isPlainObject(next)
      ? !keysOf(now).some((key) => !Object.hasOwn(next, key) && isFree(key) && !isBlank(valueAt(now, [key])))
      : next === undefined && isUnchanged(store, now, next, path);
    const areGroups = isPlainObject(now) && isKept;
    if (!areRows && !areGroups && path.length) {
      setQuietly(adapter, path, next);
      set.add(toFieldName(path));
    } else for (const key of areRows ? now.keys() : keysOf(now, next)) visit(valueAt(next, [key]), [...path, key]);
  }

  visit(all, []);
  values.follow([]);
  // A Controller does not follow a value that has gone.
  const isGone = ({ path }: FieldSubscription) =>
    values.peek(path) === undefined && lineage(path).some((name) => set.has(name));
  for (const field of fields.under([])) if (isGone(field)) field.render();
  store.refresh();
}
