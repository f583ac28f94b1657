import { FormglotError, type Limits, type Schema } from '@formglot/schema';
import { excessOf, toLimits } from '@formglot/schema/internal.ts';
import { NOTES } from '../form-notes.ts';
import type { EntryLimits } from './form/gather-entries.ts';
import { parseUrlEncoded } from './form/parse-entries.ts';
import { type Input, readEntries } from './form/read-entries.ts';
import { shapeOf } from './form/shape.ts';
import { inputSource, isFromSendTo } from './input-source.ts';
import { type Post, readPost } from './post/read-post.ts';
import { type Body, readBody } from './read-body.ts';
import { MALFORMED, type RequestRefusal } from './request-refusal.ts';

interface RequestLimits extends Limits {
  /** Values, groups and rows in a form body or a query string, all told. Defaults to 20,000. */
  readonly fields: number;
}

export interface RequestLimitOptions {
  /** The most bytes that a body may have, files included. Defaults to 1 MiB. */
  readonly limit?: number | undefined;
  /** The limits on the input once it is parsed. */
  readonly limits?: Partial<RequestLimits> | undefined;
}

export interface InputLimits extends EntryLimits {
  readonly bytes: number;
}

const DEFAULT_LIMIT = 1_048_576;
const DEFAULT_FIELDS = 20_000;

export function toInputLimits({ limit = DEFAULT_LIMIT, limits = {} }: RequestLimitOptions): InputLimits {
  if (!(limit >= 0)) throw new FormglotError('invalid_option', `limit must be a number of bytes, but is ${limit}`);
  return { bytes: limit, depth: toLimits(limits).depth, fields: limits.fields ?? DEFAULT_FIELDS };
}

/** What the schema does not look into, as under `v.any()`, would overflow the stack of the app's `JSON.stringify`. */
export function isTooDeep(input: unknown, depth: number): boolean {
  return !!excessOf(input, { ...toLimits(), depth, items: Infinity, groups: Infinity, values: Infinity });
}

function readQuery(request: Request, schema: Schema): Body {
  try {
    const entries = parseUrlEncoded(new URL(request.url).search);
    if (!shapeOf(schema).keyFor('locale')) entries.delete('locale');
    return { ok: true, entries };
  } catch (error) {
    if (error instanceof URIError) return MALFORMED;
    throw error;
  }
}

/** What a request holds for a schema: its query string for GET and HEAD, else its body. */
export async function readInput(
  request: Request,
  schema: Schema,
  limits: InputLimits,
  locale: string | undefined,
): Promise<Input | Post | RequestRefusal> {
  const body = inputSource(request) === 'query' ? readQuery(request, schema) : await readBody(request, limits.bytes);
  if (!('entries' in body)) return body;
  if (![...body.entries].some(([name]) => name === NOTES))
    return readEntries(body.entries, shapeOf(schema), limits, isFromSendTo(request));
  const post = readPost(body.entries, schema, limits, locale);
  // A button that edits rows must not save the form.
  return post.ok && post.notes.rows ? MALFORMED : post;
}
