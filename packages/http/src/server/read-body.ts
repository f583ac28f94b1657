import { FormglotError } from '@formglot/schema';
import { readBytes } from '../read-bytes.ts';
import type { Entries } from './form/gather-entries.ts';
import { parseMultipart, parseUrlEncoded } from './form/parse-entries.ts';
import { type InputSource, inputSource } from './input-source.ts';
import { MALFORMED, MALFORMED_JSON, type RequestRefusal, TOO_LARGE, UNSUPPORTED } from './request-refusal.ts';

type Content = { readonly input: unknown } | { readonly entries: Entries };
export type Body = (Content & { readonly ok: true }) | RequestRefusal;

interface Parser {
  /** Throws or rejects when the body is malformed. */
  readonly parse: (bytes: Uint8Array<ArrayBuffer>, contentType: string) => Content | Promise<Content>;
  readonly malformed: RequestRefusal;
}

function toText(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

function parseJson(bytes: Uint8Array): Content {
  return { input: JSON.parse(toText(bytes)) };
}

const PARSERS: Readonly<Partial<Record<InputSource, Parser>>> = {
  json: { parse: parseJson, malformed: MALFORMED_JSON },
  text: { parse: parseJson, malformed: UNSUPPORTED },
  urlencoded: { parse: (bytes) => ({ entries: parseUrlEncoded(toText(bytes)) }), malformed: MALFORMED },
  multipart: { parse: async (bytes, type) => ({ entries: await parseMultipart(bytes, type) }), malformed: MALFORMED },
};

async function receive({ body }: Request, limit: number): Promise<Uint8Array<ArrayBuffer> | RequestRefusal> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  try {
    return (await readBytes(reader, limit)) ?? TOO_LARGE;
  } catch {
    return MALFORMED;
  } finally {
    // Not cancelled: on Node that closes the socket, and the caller would never get the answer.
    reader.releaseLock();
  }
}

/** Reads a request's body by its media type, and never holds more than `limit` bytes of it. */
export async function readBody(request: Request, limit: number): Promise<Body> {
  if (request.bodyUsed || request.body?.locked) {
    throw new FormglotError('invalid_option', 'The body of this request was read already: pass request.clone()');
  }
  const source = inputSource(request);
  const parser = source && PARSERS[source];
  if (!parser) return UNSUPPORTED;
  if (Number(request.headers.get('content-length')) > limit) return TOO_LARGE;

  const bytes = await receive(request, limit);
  if ('ok' in bytes) return bytes;
  try {
    return { ok: true, ...(await parser.parse(bytes, request.headers.get('content-type') ?? '')) };
  } catch {
    return parser.malformed;
  }
}
