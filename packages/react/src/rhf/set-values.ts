// Changes to many values at once, which only lists, records, drafts and generated forms make.
import type { Path } from '@formglot/schema';
import { isSame, type RowOrder, valueAt } from '@formglot/schema/internal.ts';
import { differences } from '../state/compare.ts';
import { withValue } from '../state/snapshot.ts';
import type { Store } from '../state/store.ts';
import type { Adapter } from './adapter.ts';
import { setDirty, setRows } from './internal-state.ts';
import { heldAt, putDefault, putValue } from './internals.ts';
import { fromRhfValue, toRhfName, toRhfValue } from './names.ts';

/** Rearranges a list. `added` is the value of a row that is new. */
export function editRows(store: Store, { own }: Adapter, path: Path, order: RowOrder, added?: unknown): void {
  store.reread(path);
  const held = [heldAt(own.control, path) ?? []].flat();
  const rows = order.map((from) => (from === undefined ? toRhfValue(added) : held[from]));
  setRows(own.control, path, rows, order);
  store.rowsMoved(path, order);
}

/** Sets a value, and that is no edit. The store takes it in at its next `follow`. */
export function setQuietly({ own }: Adapter, path: Path, value: unknown): void {
  own.setValue(toRhfName(path), toRhfValue(value));
}

/** Makes these the defaults. The values stay, and are dirty where they differ. */
export function rebase(store: Store, { own: { control } }: Adapter, defaults: unknown): void {
  const { values } = store;
  const dirty = [...differences(store, values.at([]), defaults)];
  // Where a value means the same as its default, it is that default from now on, however it is spelled.
  const over = (all: unknown) => dirty.reduce((left, path) => withValue(left, path, valueAt(defaults, path)), all);
  values.setDefault([], over(values.at([])));
  putDefault(control, [], toRhfValue(over(fromRhfValue(heldAt(control, [])))));
  setDirty(control, Object(toRhfValue(dirty.reduce((all: unknown, path) => withValue(all, path, true), {}))));
  store.changes.emit();
}

/** Replaces a whole value, as an edit. */
export function replaceValue(store: Store, { own, registry }: Adapter, path: Path, value: unknown): void {
  const { values } = store;
  registry.start();
  values.restoreClean(path);
  // react-hook-form has no name for all values, and `reset` would end the form's state.
  if (!path.length) putValue(own.control, path, toRhfValue(value));
  const edits = path.length
    ? [[path, value] as const]
    : Object.entries(Object(value)).map(([key, part]) => [[key], part] as const);
  for (const [at, part] of edits) {
    // Older releases work out what is dirty only for the values in a group, and so not for an empty one.
    if (isSame(part, {}) || isSame(part, [])) own.setValue(toRhfName(at), undefined, { shouldDirty: true });
    own.setValue(toRhfName(at), toRhfValue(part), { shouldDirty: true });
  }
  values.follow(path);
  store.refresh();
}
