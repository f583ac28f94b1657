import { type AnyResponse, isResponse } from '../any-response.ts';
import { isRecord } from '../is-record.ts';
import { findFailure, isFailedStatus, isFilled } from './find-failure.ts';

/** What is known of a failure before the readers are loaded. */
export interface FailedRequest {
  /** What the client gave or the body says, then the errors that it wraps. */
  readonly layers: readonly unknown[];
  /** A 4xx or 5xx. A failure can come with a 200, or with no status at all. */
  readonly status: number | undefined;
  readonly response: AnyResponse | undefined;
}

/** Where clients keep the error or the response that they wrap. */
const WRAPPED = ['error', 'networkError', 'cause', 'originalError', 'context', 'meta', 'response', 'reason'];
/** Where a client's error has the body. */
export const BODY_KEYS: readonly string[] = [
  'shape',
  'data',
  'body',
  'bodyText',
  'result',
  'responseJSON',
  'info',
  'payload',
  'value',
  'response',
];
const MOST_LAYERS = 12;

function statusOf(layer: unknown): unknown {
  const { data, status, statusCode, status_code, originalStatus, code, digest } = Object(layer);
  // Next.js's `notFound()` and `forbidden()`.
  const ofNext = typeof digest === 'string' && /^NEXT_HTTP_ERROR_FALLBACK;(\d+)/.exec(digest)?.[1];
  // A batch of tRPC calls has one status for all, and each call's own in `data`.
  return [data?.httpStatus, status, statusCode, status_code, originalStatus, code, ofNext].find(isFailedStatus);
}

export function toFailedRequest(report: unknown): FailedRequest {
  // A set's loop also visits what is added on the way, and each only once.
  const reached = new Set([report]);
  for (const layer of reached) {
    if (reached.size > MOST_LAYERS) break;
    for (const inner of Array.isArray(layer) ? layer.filter(isError) : WRAPPED.map((key) => Object(layer)[key])) {
      if (inner) reached.add(inner);
    }
  }
  const layers = [...reached];
  return { layers, status: Number(layers.map(statusOf).find(Boolean)) || undefined, response: layers.find(isResponse) };
}

/** An `Error`, also one that Redux has made plain. */
export function isError(value: unknown): boolean {
  return value instanceof Error || typeof Object(value).stack === 'string';
}

/** Whether an error with no status holds what a server has said, as opposed to being a mistake in the program. */
export function holdsAnswer(error: unknown, sent: unknown): boolean {
  const { errors, graphQLErrors, hint, code, message } = Object(error);
  if (!isError(error)) return !!findFailure(error, sent) || (isRecord(error) && isFilled(message));
  // AggregateError has `errors` too, and so has the ZodError of a bug in the app, which lists them as `issues`.
  const hasErrors = isFilled(errors) && !(error instanceof AggregateError) && !('issues' in Object(error));
  const isOfDatabase = hint !== undefined && isFilled(code);
  return (
    hasErrors ||
    isOfDatabase ||
    isFilled(graphQLErrors) ||
    BODY_KEYS.some((key) => findFailure(Object(error)[key], sent))
  );
}
