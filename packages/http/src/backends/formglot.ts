import { toPath } from '@formglot/schema/path.ts';
import type { Params } from '@formglot/schema/problem.ts';
import { isRecord } from '../is-record.ts';
import type { RawError } from './reader.ts';

/** One of the `errors` in Formglot's problem details. */
export interface ErrorEntry {
  /** A JSON pointer as a URI fragment: `#/items/1/price`. */
  readonly pointer: string;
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

function isEntry(entry: unknown): entry is ErrorEntry {
  return (
    isRecord(entry) &&
    isRecord(entry.params) &&
    [entry.pointer, entry.field, entry.code].every((member) => typeof member === 'string')
  );
}

/** Reads what `validateRequest` and `problemResponse` answer. */
export function readFormglot(body: unknown): RawError[] | undefined {
  const entries = isRecord(body) && body.errors;
  if (!Array.isArray(entries) || !entries.length || !entries.every(isEntry)) return undefined;
  return entries.map(({ field, code, params, detail, text, source }) => ({
    // Unlike the pointer, the name tells a row from a key of digits.
    path: toPath(field),
    code,
    params,
    ...(text || CATCH_ALL.test(code) ? { text, source } : { text: detail, source: 'backend' }),
  }));
}
