import type { Schema } from '@formglot/schema';
import type { EntryLimits } from './form/gather-entries.ts';
import { type Input, readEntries } from './form/read-entries.ts';
import { shapeOf } from './form/shape.ts';
import { inputSource } from './input-source.ts';
import { readBody } from './read-body.ts';
import type { Refusal } from './refusal.ts';

/** What a request holds for a schema: its query string for GET and HEAD, else its body. */
export async function readInput(
  request: Request,
  schema: Schema,
  limits: EntryLimits & { readonly bytes: number },
): Promise<Input | Refusal> {
  if (inputSource(request) === 'query') {
    const { searchParams } = new URL(request.url);
    if (!shapeOf(schema).keyFor('locale')) searchParams.delete('locale');
    return readEntries(searchParams, shapeOf(schema), limits);
  }
  const body = await readBody(request, limits.bytes);
  return 'entries' in body ? readEntries(body.entries, shapeOf(schema), limits) : body;
}
