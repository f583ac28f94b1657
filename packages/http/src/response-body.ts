import type { AnyResponse } from './any-response.ts';
import { readBytes } from './read-bytes.ts';

/** Room for pydantic, which repeats the whole input with each missing field. */
const MOST_BYTES = 5 * 1024 * 1024;
/** A form stays busy while it waits, so a body that stalls is given up. */
const LONGEST_WAIT_MS = 10_000;

/** Reads a copy, so that the app can still read the response. */
async function readText(response: Response, wait: number): Promise<string | undefined> {
  const copy = response.clone();
  // React Native's fetch has no streams, and has the whole body already.
  if (!copy.body?.getReader) return copy.text();
  const reader = copy.body.getReader();
  // The connection closes only once both copies are cancelled. The body of a success is the app's to finish.
  const giveUp = () => void Promise.allSettled([reader.cancel(), response.status >= 400 && response.body?.cancel()]);
  let hasStalled = false;
  const timer = setTimeout(() => {
    hasStalled = true;
    giveUp();
  }, wait);
  const bytes = await readBytes(reader, MOST_BYTES).finally(() => clearTimeout(timer));
  if (!bytes) giveUp();
  return bytes && !hasStalled ? new TextDecoder().decode(bytes) : undefined;
}

function read(response: AnyResponse, wait: number): unknown {
  // ofetch keeps the body in `_data`, and superagent in `text`.
  const { _data, clone, json, text, data = typeof text === 'string' ? text : _data } = Object(response);
  if (data === undefined) {
    if (response.bodyUsed) return undefined;
    // Only fetch's response has `clone`.
    return clone ? readText(response as Response, wait) : (json ?? text)?.call(response);
  }
  // axios gives an error's body in the type that was asked for a download.
  // Jest's jsdom has no `ReadableStream`.
  const isBinary = data instanceof Blob || data instanceof ArrayBuffer || typeof data?.getReader === 'function';
  if (ArrayBuffer.isView(data)) return data.byteLength > MOST_BYTES ? undefined : new TextDecoder().decode(data);
  return isBinary ? readText(new Response(data), wait) : data;
}

/** A response's body, parsed or as text. One that is used up, breaks off, stalls or is too large gives `undefined`. */
export async function responseBody(response: AnyResponse, wait: number = LONGEST_WAIT_MS): Promise<unknown> {
  try {
    return await read(response, wait);
  } catch {
    return undefined;
  }
}
