import type { Problem } from '@formglot/schema';
import { headerOf, isResponse } from '../any-response.ts';
import { isRecord } from '../is-record.ts';
import { isStockPhrase } from '../is-stock-phrase.ts';
import { type ReadOptions, readErrors } from '../read-errors.ts';
import { responseBody } from '../response-body.ts';
import { statusProblem } from '../status-problem.ts';
import { BODY_KEYS, type FailedRequest, isError } from './failed-request.ts';
import { isFilled } from './find-failure.ts';

/** What a client or an action adds to a plain object, and no server has said. */
const OF_CLIENT = /^(statusText|response|request|config|headers|url|operation|values|inputs?)$/;
/** An `Error` can hold anything, such as the options of its request. These are what it may have taken from a body. */
const OF_SERVER = /errors$|^(code|details?|hint|field|param|path|issues|violations|extensions|constraint|column)$/i;

/** A layer's own members. Its message is left out if the client has made it up from the status. */
function ownWords(layer: unknown, status: number): unknown {
  if (!isRecord(layer) && !isError(layer)) return layer;
  const { message } = Object(layer);
  const isSaid = ([key, value]: [string, unknown]) =>
    isError(layer) ? OF_SERVER.test(key) : key !== 'message' && (Array.isArray(value) || !OF_CLIENT.test(key));
  const isMadeUp = typeof message === 'string' && (message.includes(`${status}`) || isStockPhrase(message));
  return {
    ...Object.fromEntries(Object.entries(Object(layer)).filter(isSaid)),
    ...(message && !isMadeUp && { message }),
  };
}

/** What may be the server's answer in one layer, the likeliest first. */
function bodiesIn(layer: unknown, status: number): unknown[] {
  const members = Object(layer);
  if (isResponse(layer)) return members.errors ? [{ errors: members.errors }] : [];
  if (isFilled(members.graphQLErrors)) {
    return [{ errors: members.graphQLErrors.map((error: unknown) => JSON.parse(JSON.stringify(error))) }];
  }
  const own = ownWords(layer, status);
  // A body has its `data` for the readers to look into. A client's error has the whole body there.
  const isBody = isFilled(members.errors) || (!isError(layer) && (Object(own).message || !('status' in members)));
  const held = isBody ? [] : BODY_KEYS.map((key) => members[key]).filter((body) => isFilled(body) && !isResponse(body));
  return held.length ? held : [own];
}

/** Whether a layer is only a client's envelope around the next, as `{ data: null, error }` is. */
function isEnvelope(layer: unknown): boolean {
  const { error, errors, message, networkError, graphQLErrors } = Object(layer);
  if (networkError) return !isFilled(graphQLErrors);
  return Array.isArray(layer)
    ? layer.some(isError)
    : typeof error === 'object' && isFilled(error) && !isFilled([errors, message]);
}

/** The problems in a failure, wherever its client has left the server's answer. */
export async function readFailure(request: FailedRequest, options: ReadOptions): Promise<Problem[]> {
  const { layers, response, status = 422 } = request;
  const retryAfter = headerOf(response, 'retry-after');
  const general = statusProblem(status, retryAfter);
  if (status >= 500) return [general];
  const unread = response && response.status >= 400 ? await responseBody(response) : undefined;
  const bodies =
    unread === undefined
      ? bodiesIn(
          layers.find((layer) => !isEnvelope(layer)),
          status,
        )
      : [unread];
  const readings = bodies.map((body) => readErrors(body, { ...options, status, retryAfter }));
  const saysMore = (problems: Problem[]) =>
    problems.some(({ field, code, text }) => field || text || code !== general.code);
  return readings.find(saysMore) ?? [general];
}
