import type { Problem } from '@formglot/schema/problem.ts';
import { type AnyResponse, retryAfterOf } from './failure.ts';
import { readBytes } from './read-bytes.ts';
import { type ReadOptions, readErrors } from './read-errors.ts';

/** Room for pydantic, which repeats the whole input with each missing field. */
const MOST_BYTES = 5 * 1024 * 1024;
/** A form stays busy while it waits, so a body that stalls is given up. */
const LONGEST_WAIT_MS = 10_000;

function isFetchResponse(response: AnyResponse): response is AnyResponse & Response {
  return 'clone' in response && typeof response.clone === 'function';
}

/** Reads a copy, so that the app can still read the response. */
async function readText(response: Response): Promise<string | undefined> {
  const copy = response.clone();
  // React Native's fetch has no streams, and has the whole body already.
  if (!copy.body?.getReader) return copy.text();
  const reader = copy.body.getReader();
  // The connection closes only once both copies are cancelled.
  const giveUp = () => void Promise.allSettled([reader.cancel(), response.body?.cancel()]);
  let hasStalled = false;
  const timer = setTimeout(() => {
    hasStalled = true;
    giveUp();
  }, LONGEST_WAIT_MS);
  const bytes = await readBytes(reader, MOST_BYTES).finally(() => clearTimeout(timer));
  if (!bytes) giveUp();
  return bytes && !hasStalled ? new TextDecoder().decode(bytes) : undefined;
}

async function bodyOf(response: AnyResponse): Promise<unknown> {
  const { data } = response;
  if (data === undefined) return isFetchResponse(response) && !response.bodyUsed ? readText(response) : undefined;
  // axios gives an error's body in the type that was asked for a download.
  const isBinary = data instanceof Blob || data instanceof ArrayBuffer || data instanceof ReadableStream;
  if (ArrayBuffer.isView(data)) return data.byteLength > MOST_BYTES ? undefined : new TextDecoder().decode(data);
  return isBinary ? readText(new Response(data)) : data;
}

/**
 * `readErrors` for a failed response of fetch, ky or axios. It never rejects: a body that is used up, breaks off,
 * stalls or is past 5 MB gives the problem that the status stands for.
 *
 * @example
 * if (!response.ok) problems = await readResponse(response, { values });
 */
export async function readResponse(response: AnyResponse, options?: ReadOptions): Promise<Problem[]> {
  const { status } = response;
  const body = status >= 500 ? undefined : await bodyOf(response).catch(() => undefined);
  return readErrors(body, { ...options, status, retryAfter: retryAfterOf(response) });
}
