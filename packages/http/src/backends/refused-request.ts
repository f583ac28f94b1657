import { HEADERS, refusal } from './faults/refusal.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { isSessionExpired } from './session.ts';

/** Reads a body in which nothing is about the fields: a server's error, an expired session, or Elysia's `on: 'headers'`. */
export function readRefusedRequest(body: unknown, context: ReaderContext): RawError[] | undefined {
  if (context.status >= 500) return [refusal(context)];
  if (isSessionExpired(body, context)) return [{ code: 'session_expired' }];
  const { on } = Object(body);
  return typeof on === 'string' && HEADERS.test(on) ? [refusal(context)] : undefined;
}
