import { type Path, toFieldName } from '@formglot/schema';
import { isPlainObject, valueAt } from '@formglot/schema/internal.ts';
import { NOTES } from '../../form-notes.ts';
import type { Entries, EntryLimits } from '../form/gather-entries.ts';
import { readEntries } from '../form/read-entries.ts';
import type { EntryShape } from '../form/shape.ts';
import type { RequestRefusal } from '../request-refusal.ts';

/** The text of an input, in the place of the value that it was rendered with. */
export class PostedText {
  readonly text: string;
  readonly held: unknown;

  constructor(text: string, held: unknown) {
    this.text = text;
    this.held = held;
  }
}

/** Lays a form's entries over the values that it was rendered with. What has no input stays as it was. */
export function mergeEntries(
  entries: Entries,
  values: unknown,
  root: EntryShape,
  limits: EntryLimits,
): { readonly merged: unknown } | RequestRefusal {
  // React adds `$ACTION_ID` and the like.
  const own = [...entries].filter(([name]) => name !== NOTES && !name.startsWith('$ACTION'));
  const read = readEntries(own, root, limits);
  if (!read.ok) return read;
  const { asSent = (path: Path) => path } = read;
  const names = new Set(own.map(([name]) => name.replace(/\[\]$/, '')));
  const keepsAll = root.options.some(({ unknownKeys }) => unknownKeys === 'keep');

  function merge(held: unknown, posted: unknown, shape: EntryShape, path: Path): unknown {
    if (typeof posted === 'string') return new PostedText(posted, held);
    if (Array.isArray(posted)) {
      // The boxes of a group share one name, and say all that is in its list.
      const rows = Array.isArray(held) && !names.has(toFieldName(asSent(path))) ? [...held] : [];
      const known = rows.length;
      posted.forEach((row, index) => {
        const sent = Number(asSent([...path, index]).at(-1));
        const at = sent < known ? sent : rows.length;
        rows[at] = merge(rows[at], row, shape.at(index), [...path, index]);
      });
      return rows;
    }
    if (!isPlainObject(posted)) return posted ?? held;
    const parts = Object.entries(posted).flatMap(([name, part]) => {
      const key = shape.keyFor(name) ?? name;
      // A CSRF token or a button is none of the form's values.
      if (!path.length && !keepsAll && !shape.at(key).options.length) return [];
      return [[key, merge(valueAt(held, [key]), part, shape.at(key), [...path, name])]];
    });
    return { ...(isPlainObject(held) && held), ...Object.fromEntries(parts) };
  }

  return { merged: merge(values, read.input, root, []) };
}
