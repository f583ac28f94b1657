import { isReadable } from '../is-readable.ts';
import { keysIn } from '../paths/to-segments.ts';
import { accountError } from './account.ts';
import { takenInIndex } from './database.ts';
import { CSRF_NAME, HEADERS, headerRefusal, refusal } from './faults/refusal.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { saysSessionExpired } from './session.ts';
import { readHeaderSentence } from './texts/header-sentence.ts';
import { readTechnicalText, readText } from './texts/read-text.ts';

/** Rails reports an association, and a form holds its key: `company` is `company_id`, and `tags` is `tag_ids`. */
const FOREIGN_KEYS: readonly (readonly [RegExp, string])[] = [
  [/$/, '_id'],
  [/s?$/, '_ids'],
  [/ies$/, 'y_ids'],
  [/es$/, '_ids'],
];

function atForeignKey(error: RawError, { valueAt }: ReaderContext): RawError | undefined {
  const keys = keysIn(error);
  const last = keys.pop();
  // A path that finds no field gives the value of the group that it ends in.
  const group = valueAt({ path: keys });
  if (typeof last !== 'string' || typeof group !== 'object' || valueAt(error) !== group) return undefined;
  const paths = FOREIGN_KEYS.map(([end, suffix]) => [...keys, last.replace(end, suffix)]);
  const path = paths.find((candidate) => valueAt({ path: candidate }) !== group);
  return path && { ...error, path };
}

function atField(error: RawError, context: ReaderContext): RawError[] {
  const { path, name, pointer, text } = error;
  const technical = text && readTechnicalText(text, context);
  if (!technical) return [error];
  // A constraint with no column is this field's.
  const codeOf = (code?: string) => (code === 'conflict' ? 'taken' : code === refusal(context).code ? undefined : code);
  return technical.map(({ code, params }) => ({ path, name, pointer, code: codeOf(code), params }));
}

function atNoField(error: RawError, context: ReaderContext): RawError[] {
  const { code, text = '' } = error;
  const [head = '', next] = keysIn(error).map(String);
  if (CSRF_NAME.test(head) || (!head && saysSessionExpired(text, context))) return [{ code: 'session_expired' }];
  // ASP.NET Identity has its codes as the keys of a map.
  const account = next === undefined && accountError(head || code, error.text, context);
  if (account && (account.name || head)) return [account.name || account.text ? account : refusal(context)];
  const indexed = code === 'taken' && takenInIndex(next ?? head, context);
  if (indexed) return [indexed];
  if (head) return readTechnicalText(text, context) ?? [error];
  return readText(text, context) ?? [text && !isReadable(text) && !code ? refusal(context) : error];
}

/** Puts an error as it is meant, whichever shape it came in: its text, its code or its name may tell more than its place. */
export function restate(given: RawError, context: ReaderContext): RawError[] {
  const [head, next] = keysIn(given).map(String);
  if (head && next && HEADERS.test(head) && !context.isField({ path: [head] })) return [headerRefusal(next, context)];
  const error = atForeignKey(given, context) ?? given;
  const restateAt = context.isField(error) ? atField : atNoField;
  // Micronaut gives a header a path, as it does a field.
  return readHeaderSentence(error.text ?? '', context) ?? restateAt(error, context);
}
