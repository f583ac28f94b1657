import { type Params, toPath } from '@formglot/schema';
import { isRecord } from '../is-record.ts';
import { findIn } from './find-in.ts';
import type { RawError } from './reader.ts';

/** One problem in the `errors` of a `ProblemDetails` body, with its translated message. */
export interface ErrorEntry {
  /** A JSON pointer as a URI fragment: `#/items/1/price`. */
  readonly pointer: string;
  /** The field's dotted name, or `''` for the whole form. */
  readonly field: string;
  readonly code: string;
  readonly params: Params;
  /** The message, in the response's language. */
  readonly detail: string;
  /** The problem's own `text` and `source`, untranslated. */
  readonly text?: string | undefined;
  readonly source?: 'backend' | undefined;
}

/** These always show their text, so a `detail` would stay in the server's language after a switch. */
const CATCH_ALL = /^(value|assertion|type)_error$/;

/** An issue of `toStandardSchema` has a `message` and a `path` where an entry has a `detail` and a `pointer`. */
type Own = Omit<ErrorEntry, 'detail' | 'pointer'> & { readonly detail?: string; readonly message?: string };

function isOwn(entry: unknown): entry is Own {
  if (!isRecord(entry) || !isRecord(entry.params)) return false;
  const hasPlace = typeof entry.pointer === 'string' || Array.isArray(entry.path);
  return hasPlace && typeof entry.field === 'string' && typeof entry.code === 'string';
}

/** Reads what `validateRequest` and `problemResponse` answer, and the issues of `toStandardSchema` in any envelope. */
export function readFormglot(body: unknown): RawError[] | undefined {
  const entries = findIn(body, (list) => (Array.isArray(list) && list.every(isOwn) ? list : undefined));
  return entries?.map(({ field, code, params, message, detail = message, text, source }) => ({
    // Unlike the pointer, the name tells a row from a key of digits.
    path: toPath(field),
    code,
    params,
    ...(text || CATCH_ALL.test(code) ? { text, source } : { text: detail, source: 'backend' }),
  }));
}
