import { isRecord } from '../../is-record.ts';
import type { ReaderContext } from '../reader.ts';
import type { MapEntry } from './map-entry.ts';

type Members = Readonly<Record<string, unknown>>;

const DEEPEST = 128;

/** What the members of an error object are called, in lower case. */
const SENTENCE = /^((error_?)?message|msg|detail|description)$/;
const CODE = /^(error_?code|code|error)$/;
const NAME = /^(field|propertyname|attr|attribute)$/;
/** Rails' `error` is a code, or the sentence that was given to `errors.add`. */
const SYMBOL = /^[\w.-]+$/;

function childName(parent: string | undefined, key: string | number): string {
  if (parent === undefined) return `${key}`;
  return `${key}`.startsWith('[') ? `${parent}${key}` : `${parent}.${key}`;
}

function findText(members: Members, kind: RegExp): [key: string, text: string] | [] {
  const key = Object.keys(members).find((key) => kind.test(key.toLowerCase()) && typeof members[key] === 'string');
  return key === undefined ? [] : [key, `${members[key]}`];
}

/** Reads an object that is one error. `own`, the form's value there, tells it from a group with a field `message`. */
function toEntry(members: Members, name: string | undefined, own: unknown): MapEntry | undefined {
  const said = findText(members, SENTENCE);
  // Below a name, `title` is more likely a field than an error's heading.
  const [sentenceKey, sentence] = said.length || name !== undefined ? said : findText(members, /^title$/);
  const [codeKey, code] = findText(members, CODE);
  const isOwn = (key: string | undefined) => !key || (isRecord(own) && Object.hasOwn(own, key));
  // Rust's validator and Mongoose send more than a group of the form would have.
  const isValidators = (codeKey && isRecord(members.params)) || (sentence && 'kind' in members && 'path' in members);
  const isError = isValidators || (sentence && codeKey) || !isOwn(sentenceKey) || !isOwn(codeKey);
  // A sentence under `code` is about a field of that name.
  if (!isError || (!sentenceKey && codeKey !== 'error' && !SYMBOL.test(`${code}`))) return undefined;
  const place = name ?? findText(members, NAME)[1];
  return code === undefined || SYMBOL.test(code)
    ? { name: place, text: sentence, code, count: members.count, params: members.params }
    : { name: place, text: sentence ?? code };
}

/**
 * Flattens what a backend has under one name: sentences, error objects, and groups and rows of them at any depth.
 * In a list, a sentence or an error object is the list's own, and anything else is a row.
 */
export function toMapEntries(node: unknown, name: string | undefined, context: ReaderContext, depth = 0): MapEntry[] {
  if (typeof node === 'string') return node.trim() ? [{ name, text: node }] : [];
  if (depth >= DEEPEST) return [];
  const below = (child: unknown, at: string | undefined) => toMapEntries(child, at, context, depth + 1);

  if (Array.isArray(node)) {
    const rows = context.valueAt({ name });
    return node.flatMap((item: unknown, index) => {
      const row = childName(name, index);
      if (!isRecord(item)) return below(item, typeof item === 'string' ? name : row);
      return toEntry(item, name, Array.isArray(rows) ? rows[index] : undefined) ?? below(item, row);
    });
  }
  if (!isRecord(node)) return [];
  // ASP.NET Core's ModelState, serialised whole, has the input beside each field's errors.
  if ('validationState' in node) return below(node.errors, name);
  const entry = toEntry(node, name, context.valueAt({ name }));
  return entry ? [entry] : Object.entries(node).flatMap(([key, child]) => below(child, childName(name, key)));
}
