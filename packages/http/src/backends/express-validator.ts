import { isBlank } from '@formglot/schema/internal.ts';
import { findSentence } from '../find-sentence.ts';
import { isRecord } from '../is-record.ts';
import { place } from './faults/located-fault.ts';
import { HEADERS, headerRefusal } from './faults/refusal.ts';
import { type Entry, entriesOf, findIn, toEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { stockSentence } from './sentences/read-sentence.ts';

const STOCK = /^(Invalid value(\(s\))?|Unknown field\(s\))$/;

function isError({ msg, path, param, nestedErrors, type }: Entry): boolean {
  return (
    msg !== undefined &&
    (typeof (path ?? param) === 'string' || Array.isArray(nestedErrors) || type === 'unknown_fields')
  );
}

/** Version 6 has `param` for `path`, and calls the place of a `oneOf` `_error`. The whole body is `''`. */
function nameOf({ path, param }: Entry): string | undefined {
  const name = path ?? param;
  return typeof name === 'string' && name && name !== '_error' ? name : undefined;
}

function readError(entry: Entry, context: ReaderContext): RawError[] {
  const { msg = entry.message, value, fields, nestedErrors } = entry;
  if (HEADERS.test(`${entry.location}`)) return [headerRefusal(nameOf(entry), context)];
  // `withMessage` takes any value, and an object with a code and a message is common.
  const text = typeof msg !== 'string' ? findSentence(msg) : STOCK.test(msg) ? undefined : msg;
  const unknown = entriesOf(fields).map((field) => ({ name: nameOf(field), code: 'extra_forbidden', text }));
  if (unknown.length) return unknown;

  const nested = entriesOf(nestedErrors).flatMap((part) => readError(part, context));
  if (nested.length) return text ? [...nested, { text }] : nested;
  const name = nameOf(entry);
  const stock = stockSentence(text, value ?? context.valueAt({ name }));
  if (stock?.code) return place({ name }, stock);
  // A value that is not there may have been hidden, so the form has to say whether it is missing.
  const isMissing =
    value === undefined ? context.isField({ name }) && isBlank(context.valueAt({ name })) : isBlank(value);
  return [{ name, code: isMissing ? 'missing' : undefined, text }];
}

/** Reads express-validator 6 and 7: `array()`, `mapped()` or the result itself, with `oneOf` and `checkExact`. */
export function readExpressValidator(body: unknown, context: ReaderContext): RawError[] | undefined {
  const isMapped = (node: unknown): node is Entry =>
    isRecord(node) &&
    Object.entries(node).every(([key, entry]) => isRecord(entry) && isError(entry) && (nameOf(entry) ?? key) === key);
  return findIn(body, (node) => toEntries(isMapped(node) ? Object.values(node) : node, isError))?.flatMap((entry) =>
    readError(entry, context),
  );
}
