// From a draft's edits back to a form's values.
import { type Path, problem } from '@formglot/schema';
import {
  assertSchema,
  choicesOf,
  ID_KEYS,
  type Inspection,
  idOf,
  isBlank,
  isPlainObject,
  isSame,
  kindOf,
  locate,
  readText,
  valueAt,
} from '@formglot/schema/internal.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import type { Adapter } from '../rhf/adapter.ts';
import { rebase } from '../rhf/set-values.ts';
import { isUnchanged } from '../state/compare.ts';
import { withValue } from '../state/snapshot.ts';
import { assign } from './assign.ts';
import { markOf } from './draft-edits.ts';
import type { Draft, DraftEdit } from './draft-format.ts';
import { merge } from './merge.ts';

/** The value for an edit at a place in the form, or none if the edit does not fit there. */
type Fit = (edit: DraftEdit, at: Path) => { readonly value: unknown } | undefined;

/** For each of the marks, the row that has it now. A row with no id that has changed is known by its place. */
function findRows(was: readonly string[], rows: readonly unknown[]): (number | undefined)[] {
  const marks: (string | undefined)[] = rows.map(markOf);
  const claim = (index: number) => {
    if (marks[index] === undefined) return undefined;
    marks[index] = undefined;
    return index;
  };
  const inPlace = was.map((mark, index) => (marks[index] === mark ? claim(index) : undefined));
  const moved = was.map((mark, index) => inPlace[index] ?? claim(marks.indexOf(mark)));
  return moved.map((found, index) => found ?? (idOf(rows[index]) ? undefined : claim(index)));
}

function applyRows({ rows = [], was = [] }: DraftEdit, list: unknown, at: Path, fit: Fit): unknown[] {
  const stored: unknown[] = Array.isArray(list) ? list : [];
  const places = findRows(was, stored);
  const mine: unknown[] = [];
  for (const { from, edits } of rows) {
    const base = stored[places[from ?? -1] ?? -1];
    const row = apply(edits, base, [...at, mine.length], fit);
    // A row that the record has lost stays only for its edits, and a new one only if it fits.
    if (row !== undefined || (from === undefined && edits.every(({ value }) => isBlank(value)))) mine.push(row);
  }
  const isNew = (row: unknown, index: number) => !places.includes(index) && !mine.some((own) => isSame(own, row));
  return [...mine, ...stored.filter(isNew)];
}

function apply(edits: readonly DraftEdit[], base: unknown, at: Path, fit: Fit): unknown {
  return edits.reduce((all, edit) => {
    const place = [...at, ...edit.path];
    const fitting = fit(edit.rows ? { ...edit, value: [] } : edit, place);
    if (!fitting) return all;
    return withValue(all, edit.path, edit.rows ? applyRows(edit, valueAt(all, edit.path), place, fit) : fitting.value);
  }, base);
}

/** Whether a value is of the kind that a field takes. It need not be valid. */
function isOfKind(value: unknown, found: Inspection): boolean {
  const [kind, choices] = [kindOf(found), choicesOf(found.core)];
  if (isBlank(value)) return true;
  if (choices) return choices.some((choice) => `${choice}` === `${value}`);
  if (/object|record|variant/.test(kind)) return isPlainObject(value);
  if (/^array|tuple/.test(kind)) return Array.isArray(value);
  if (kind === 'boolean') return typeof value === 'boolean';
  if (found.core.field?.spelling || /^(text|string|email|url|uuid|number|file)$/.test(kind))
    return typeof value !== 'boolean' && !isPlainObject(value) && !Array.isArray(value) && kind !== 'file';
  return true;
}

/** Puts into a form as much of a draft as still fits its schema, and says whether there was any. */
export function restoreDraft(store: ReadyStore, adapter: Adapter, { edits, lost }: Draft): boolean {
  const { values } = store;
  const clean = values.clean();
  // The draft's own tags pick the branches of variants.
  const drafted = apply(edits, clean, [], ({ value }) => ({ value }));
  const schemaAt = (path: Path) => locate(assertSchema(store.options().schema), path, (at) => valueAt(drafted, at))[0];
  const texts: [Path, NonNullable<DraftEdit['typed']>, unknown][] = [];

  function takesAnyKey(group: Path): boolean {
    const found = schemaAt(group);
    return found ? /^(any|unknown|loose_object|custom)$/.test(kindOf(found)) : takesAnyKey(group.slice(0, -1));
  }

  const target = apply(edits, clean, [], ({ value, typed }, at) => {
    const found = schemaAt(at);
    const isId = at.length > 1 && ID_KEYS.includes(`${at.at(-1)}`);
    if (!(found ? isOfKind(value, found) : isId || takesAnyKey(at.slice(0, -1)))) return undefined;
    // The field may be of another kind by now, so its text is read again, by the locale that it was typed in.
    const read = typed && !typed.isRefused ? readText(typed.text, found, 'text', typed.locale) : value;
    if (typed) texts.push([at, typed, read]);
    return { value: read };
  });
  if (isUnchanged(store, target, clean)) return false;

  store.reread([]);
  const next = merge(store, clean, values.at([]), target);
  for (const [path, text, value] of texts)
    if (isSame(valueAt(next, path), value) && !isSame(values.peek(path), value))
      values.seedTyped(path, { ...text, type: 'text' }, value);
  assign(store, adapter, next);
  rebase(store, adapter, clean);
  const problems = Object.entries(lost).map(([name, code]) => problem(name, code));
  store.serverProblems.add(
    problems.filter(({ path }) => schemaAt(path)),
    values.at([]),
  );
  store.refresh();
  return true;
}
