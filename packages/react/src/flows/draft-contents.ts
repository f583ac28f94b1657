// From a form's values to a draft, and back.
import { mapLeaves } from '@formglot/http/internal.ts';
import { type Path, toFieldName } from '@formglot/schema';
import {
  assertSchema,
  choicesOf,
  type Inspection,
  isBlank,
  isPlainObject,
  isSame,
  isWireType,
  kindOf,
  locate,
  readText,
  UNREADABLE,
  valueAt,
} from '@formglot/schema/internal.ts';
import type { Adapter } from '../rhf/adapter.ts';
import { isUnchanged, keysOf } from '../state/compare.ts';
import { withValue } from '../state/snapshot.ts';
import type { Store } from '../state/store.ts';
import { assign } from './assign.ts';
import type { Draft, DraftEdit, DraftText } from './draft-format.ts';
import { ID_KEYS, merge } from './merge.ts';

type Contents = Pick<Draft, 'edits' | 'typed'>;

/** A file is no data, and half a date is text that its input does not hand over. */
const isData = (leaf: unknown) => leaf !== UNREADABLE && (Object(leaf) !== leaf || leaf instanceof Date);

/** The values that differ from the record. Nothing is taken from a field that `isLeftOut`. */
export function contentsOf(store: Store, isLeftOut: (path: Path) => boolean): Contents {
  const { values } = store;
  const typed: [string, DraftText][] = [];
  const isKept = (leaf: unknown, path: Path) => isData(leaf) && !isLeftOut(path);
  const strip = (list: unknown, path: Path) =>
    mapLeaves(list, (leaf, at) => (isKept(leaf, at) ? leaf : undefined), path);

  function noteText(leaf: unknown, path: Path): void {
    const { text, locale, isRefused, type } = values.typedAt(toFieldName(path)) ?? {};
    if (text && locale && leaf !== undefined && !isWireType(`${type}`))
      typed.push([toFieldName(path), { text, locale, isRefused: isRefused || undefined }]);
  }

  function editsAt(now: unknown, clean: unknown, path: Path): DraftEdit[] {
    if (isLeftOut(path) || Object.is(now, clean)) return [];
    if (isPlainObject(now))
      return keysOf(now, clean).flatMap((key) => editsAt(valueAt(now, [key]), valueAt(clean, [key]), [...path, key]));
    if (!Array.isArray(now))
      return isKept(now, path) && !isUnchanged(store, now, clean, path) ? [{ path, value: now }] : [];
    const [value, was] = [strip(now, path), strip(clean, path)];
    const holdsNoData = now.some((item) => !isPlainObject(item) && !Array.isArray(item) && !isData(item));
    return holdsNoData || isUnchanged(store, value, was, path) ? [] : [{ path, value, was }];
  }

  const edits = editsAt(values.at([]), values.clean(), []);
  for (const { path, value } of edits) mapLeaves(value, noteText, path);
  return { edits, typed: Object.fromEntries(typed) };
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
export function restoreContents(
  store: Store,
  adapter: Adapter,
  { edits, typed }: Contents,
  isLeftOut: (path: Path) => boolean,
): boolean {
  const { values } = store;
  const clean = values.clean();
  const drafted = edits.reduce((all, { path, value }) => withValue(all, path, value), clean);
  const schemaAt = (path: Path) => locate(assertSchema(store.options().schema), path, (at) => valueAt(drafted, at))[0];
  const texts: [Path, DraftText, unknown][] = [];

  function isKnown(path: Path): boolean {
    const parent = schemaAt(path.slice(0, -1));
    return parent ? /^(any|unknown|loose_object|custom)$/.test(kindOf(parent)) : isKnown(path.slice(0, -1));
  }

  /** `undefined` for what does not fit. `own` are the texts that the value was read from. */
  function fit(value: unknown, path: Path, own: Draft['typed']): unknown {
    const found = schemaAt(path);
    const isId = path.length > 1 && ID_KEYS.includes(`${path.at(-1)}`);
    if (isLeftOut(path) || !(found ? isOfKind(value, found) : isId || isKnown(path))) return undefined;
    if (Array.isArray(value)) {
      const rows = value.map((row, index) => fit(row, [...path, index], own));
      return rows.filter((row, index) => row !== undefined || isBlank(value[index]));
    }
    if (isPlainObject(value)) {
      const parts = Object.entries(value).map(([key, part]) => [key, fit(part, [...path, key], own)]);
      return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
    }
    const text = Object.hasOwn(own, toFieldName(path)) ? own[toFieldName(path)] : undefined;
    // The field may be of another kind by now, so its text is read again, by the locale that it was typed in.
    const read = text && !text.isRefused ? readText(text.text, found, 'text', text.locale) : value;
    if (text) texts.push([path, text, read]);
    return read;
  }

  const target = edits.reduce((all, { path, value, was }) => {
    const fitting = fit(value, path, typed);
    if (fitting === undefined && !(value === undefined && schemaAt(path) && !isLeftOut(path))) return all;
    const joined = Array.isArray(fitting)
      ? merge(store, fit(was, path, {}), fitting, valueAt(clean, path), path)
      : fitting;
    return withValue(all, path, joined);
  }, clean);
  if (isUnchanged(store, target, clean)) return false;

  store.reread([]);
  const next = merge(store, clean, values.at([]), target);
  for (const [path, text, value] of texts)
    if (isSame(valueAt(next, path), value) && !isSame(values.peek(path), value))
      values.seedTyped(path, { ...text, type: 'text' }, value);
  assign(store, adapter, next);
  adapter.rebase(clean);
  return true;
}
