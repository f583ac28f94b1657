import { canonicalLocale } from '@formglot/messages';
import * as v from 'valibot';
import { type FormNotes, NOTES } from '../../form-notes.ts';
import type { Entries } from '../form/gather-entries.ts';

function notesSchema() {
  const index = v.optional(v.pipe(v.number(), v.safeInteger(), v.minValue(0)));
  return v.object({
    locale: v.optional(v.pipe(v.string(), v.maxLength(100), v.transform(canonicalLocale))),
    values: v.optional(v.unknown()),
    inputs: v.optional(v.record(v.string(), v.string())),
    apart: v.optional(v.array(v.string())),
    rows: v.optional(v.object({ list: v.string(), from: index, to: index, added: v.optional(v.unknown()) })),
  });
}

/** As an own key it would harm nothing here, but could in the app's next merge. */
const withoutProto = (key: string, value: unknown) => (key === '__proto__' ? undefined : value);

/** The notes among a form's entries, or `undefined` if they are malformed. */
export function parseNotes(entries: Entries): FormNotes | undefined {
  try {
    const parts = [...entries].flatMap(([name, text]) => (name === NOTES ? [JSON.parse(`${text}`, withoutProto)] : []));
    return v.parse(notesSchema(), Object.assign({}, ...parts), { abortEarly: true });
  } catch {
    return undefined;
  }
}
