// Reads a form that was posted before its script ran, as the script would have read it.
import { type Path, toFieldName, toPath } from '@formglot/schema';
import {
  hasLostPoint,
  hasTwoReadings,
  type Inspection,
  isBlank,
  isPlainObject,
  kindOf,
  locate,
  mapLeaves,
  mayBeAbsent,
  type Node,
  readBoolean,
  readText,
  refused,
  spellingsOf,
  valueAt,
  writeText,
} from '@formglot/schema/internal.ts';
import type { FormNotes } from '../../form-notes.ts';
import { PostedText } from './merge-entries.ts';

export interface ReadTexts {
  readonly values: unknown;
  /** Each text that an input sent. */
  readonly texts: (readonly [Path, string])[];
  /** Yes-or-no questions that the schema would take for a no. */
  readonly unanswered: Path[];
}

function readPosted({ text, held }: PostedText, found: Inspection | undefined, type: string, locale?: string): unknown {
  const isDoubtful = (wire: string) => hasLostPoint(wire, readText(wire, found, type, locale ?? 'en'));
  // An input of the app's own may have shown `1.234` for a little more than one, or `1,234`.
  if (type === 'app' && isDoubtful(`${held}`) && isDoubtful(text)) return refused(text);
  if (held !== undefined && text === writeText(held, found, type, locale ?? 'en')) return held;
  if (kindOf(found) === 'array') return text ? text : [];
  if (kindOf(found) === 'boolean' && text) return readBoolean(text) ?? text;
  const value = readText(text, found, type, locale ?? 'en');
  if (locale || !spellingsOf(found, type).length) return value;
  if (!hasTwoReadings({ text, type }, value, found)) return value;
  if (process.env.NODE_ENV !== 'production')
    console.warn('formglot: a date or number is refused, since the form does not say its locale. Give it a `locale`.');
  return refused(text);
}

/** `merged` has a `PostedText` wherever an input sent one. */
export function readTexts(merged: unknown, schema: Node, { locale, inputs = {} }: FormNotes): ReadTexts {
  const textAt = (path: Path) => {
    const part = valueAt(merged, path);
    return part instanceof PostedText ? part.text : part;
  };
  const typeAt = (path: Path) => valueAt(inputs, [toFieldName(path)]);
  const texts: ReadTexts['texts'] = [];
  const values = mapLeaves(merged, (leaf, path) => {
    if (!(leaf instanceof PostedText)) return leaf;
    const [found] = locate(schema, path, textAt);
    // A single box sends `on` or its own value, and a box in a group sends its row.
    if (typeAt(path) === 'checkbox' && kindOf(found) !== 'array') return readBoolean(leaf.text) ?? true;
    texts.push([path, leaf.text]);
    return readPosted(leaf, found, `${typeAt(path) ?? typeAt(path.slice(0, -1)) ?? 'text'}`, locale);
  });

  // What is not ticked sends nothing.
  const unanswered: Path[] = [];
  for (const [name, type] of Object.entries(inputs)) {
    if (!/^(checkbox|radio|select)$/.test(type)) continue;
    const [found, path] = locate(schema, toPath(name), textAt);
    const isPosted = [valueAt(merged, path)].flat().some((part) => part instanceof PostedText);
    const isList = kindOf(found) === 'array';
    if (found && !isPosted && (isList || type !== 'select'))
      put(values, path, isList ? [] : type === 'checkbox' ? false : undefined);
    if (found && kindOf(found) === 'boolean' && !mayBeAbsent(found) && isBlank(valueAt(values, path)))
      unanswered.push(path);
  }
  return { values, texts, unanswered };
}

/** Makes the groups on the way, but no rows. */
function put(group: unknown, [key, ...rest]: Path, value: unknown): void {
  const hasRoom = Array.isArray(group) ? typeof key === 'number' && key < group.length : isPlainObject(group);
  if (!hasRoom || key === undefined || key === '__proto__') return;
  const part = rest.length ? (valueAt(group, [key]) ?? (typeof rest[0] === 'string' ? {} : undefined)) : value;
  Object(group)[key] = part;
  put(part, rest, value);
}
