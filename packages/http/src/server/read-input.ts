import type { Schema } from '@formglot/schema';
import type { EntryLimits } from './form/gather-entries.ts';
import { parseUrlEncoded } from './form/parse-entries.ts';
import { type Input, readEntries } from './form/read-entries.ts';
import { shapeOf } from './form/shape.ts';
import { inputSource, isFromSendTo } from './input-source.ts';
import { type Body, readBody } from './read-body.ts';
import { MALFORMED, type RequestRefusal } from './request-refusal.ts';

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
  limits: EntryLimits & { readonly bytes: number },
): Promise<Input | RequestRefusal> {
  const body = inputSource(request) === 'query' ? readQuery(request, schema) : await readBody(request, limits.bytes);
  return 'entries' in body ? readEntries(body.entries, shapeOf(schema), limits, isFromSendTo(request)) : body;
}
