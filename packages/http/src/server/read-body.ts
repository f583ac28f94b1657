import { FormglotError } from '@formglot/schema';
import { readBytes } from '../read-bytes.ts';

/** The input that a request holds, or the status and code to refuse it with. */
export type Body =
  | { readonly ok: true; readonly input: unknown }
  | { readonly ok: false; readonly status: number; readonly code: string };

interface BodyType {
  /** Tested against the whole `Content-Type` header. */
  readonly contentType: RegExp;
  /** Throws or rejects when the body is malformed. */
  readonly parse: (bytes: Uint8Array<ArrayBuffer>, contentType: string) => unknown;
  readonly malformed: Body;
}

const TOO_LARGE: Body = { ok: false, status: 413, code: 'payload_too_large' };
const UNSUPPORTED: Body = { ok: false, status: 415, code: 'unsupported_media_type' };
const BROKEN_OFF: Body = { ok: false, status: 400, code: 'request_refused' };

function parseJson(bytes: Uint8Array): unknown {
  return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
}

const BODY_TYPES: readonly BodyType[] = [
  {
    contentType: /^application\/([\w.+-]+\+)?json\s*(;|$)/i,
    parse: parseJson,
    malformed: { ok: false, status: 400, code: 'json_invalid' },
  },
  // The label that fetch gives `body: JSON.stringify(value)` when the caller sets none.
  { contentType: /^text\/plain;charset=UTF-8$/, parse: parseJson, malformed: UNSUPPORTED },
];

async function receive({ body }: Request, limit: number): Promise<Uint8Array<ArrayBuffer> | Body> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  try {
    return (await readBytes(reader, limit)) ?? TOO_LARGE;
  } catch {
    return BROKEN_OFF;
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
  const contentType = request.headers.get('content-type') ?? '';
  const type = BODY_TYPES.find((known) => known.contentType.test(contentType));
  if (!type) return UNSUPPORTED;
  if (Number(request.headers.get('content-length')) > limit) return TOO_LARGE;

  const bytes = await receive(request, limit);
  if ('ok' in bytes) return bytes;
  try {
    return { ok: true, input: await type.parse(bytes, contentType) };
  } catch {
    return type.malformed;
  }
}
