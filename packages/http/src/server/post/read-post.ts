import { type Path, type Schema, toFieldName, toPath } from '@formglot/schema';
import { excessOf, mapLeaves, toLimits, toNode } from '@formglot/schema/internal.ts';
import { entryNameOf, type FormNotes } from '../../form-notes.ts';
import type { Entries, EntryLimits } from '../form/gather-entries.ts';
import { shapeOf } from '../form/shape.ts';
import { MALFORMED, type RequestRefusal, TOO_DEEP, TOO_LARGE } from '../request-refusal.ts';
import { mergeEntries } from './merge-entries.ts';
import { parseNotes } from './parse-notes.ts';
import { type ReadTexts, readTexts } from './read-texts.ts';

/** A posted form, with its values in wire format. */
export interface Post extends ReadTexts {
  readonly ok: true;
  readonly notes: FormNotes;
}

/** A form that runs has read its inputs already. */
function takeValues(entries: Entries, { values, apart }: FormNotes): ReadTexts {
  const byName = new Map<string, FormDataEntryValue[]>();
  for (const [name, value] of [...entries].reverse()) {
    const list = byName.get(name) ?? [];
    list.push(typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value);
    byName.set(name, list);
  }
  const names = new Set(apart);
  const texts: [Path, string][] = [];
  const all = mapLeaves(values, (leaf, path) => {
    if (names.has(toFieldName(path))) return byName.get(entryNameOf(path))?.pop();
    const [text] = byName.get(toFieldName(path)) ?? [];
    if (typeof text === 'string') texts.push([path, text]);
    return leaf;
  });
  return { values: all, texts, unanswered: [] };
}

/** `locale` is for a form that does not say how it is spelled. */
export function readPost(
  entries: Entries,
  schema: Schema,
  limits: EntryLimits,
  locale?: string,
): Post | RequestRefusal {
  const given = parseNotes(entries);
  if (!given) return MALFORMED;
  const { depth, fields } = limits;
  const bounds = { ...toLimits(), depth, items: fields, groups: fields, values: fields };
  const excess = [given.values, given.inputs, given.rows?.added].map((part) => excessOf(part, bounds)).find(Boolean);
  if (excess) return excess.code === TOO_DEEP.code ? TOO_DEEP : TOO_LARGE;
  const names = [...Object.keys(given.inputs ?? {}), given.rows?.list ?? ''];
  if (names.some((name) => toPath(name).length > depth)) return TOO_DEEP;

  const notes = { ...given, locale: given.locale ?? locale };
  if (notes.apart) return { ok: true, notes, ...takeValues(entries, notes) };
  const read = mergeEntries(entries, notes.values, shapeOf(schema), limits);
  return 'ok' in read ? read : { ok: true, notes, ...readTexts(read.merged, toNode(schema), notes) };
}
