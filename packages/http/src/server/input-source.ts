import { NO_LANGUAGE } from '../no-language.ts';

export type InputSource = 'query' | 'json' | 'text' | 'urlencoded' | 'multipart';

/** Tested against the whole `Content-Type` header. */
const MEDIA_TYPES: readonly [RegExp, InputSource][] = [
  [/^application\/([\w.+-]+\+)?json\s*(;|$)/i, 'json'],
  // The label that fetch gives `body: JSON.stringify(value)` when the caller sets none.
  [/^text\/plain\s*;\s*charset\s*=\s*("?)utf-?8\1\s*;?$/i, 'text'],
  [/^application\/x-www-form-urlencoded\s*(;|$)/i, 'urlencoded'],
  [/^multipart\/form-data\s*(;|$)/i, 'multipart'],
];

/** Where a request has its input, and in which encoding. An unknown media type gives `undefined`. */
export function inputSource({ method, headers }: Request): InputSource | undefined {
  if (method === 'GET' || method === 'HEAD') return 'query';
  const contentType = headers.get('content-type') ?? '';
  return MEDIA_TYPES.find(([known]) => known.test(contentType))?.[1];
}

/** Whether `sendTo` has spelled a form or a query: in wire format, and with a name for each value that has no text. */
export function isFromSendTo({ headers }: Request): boolean {
  return headers.get('content-language') === NO_LANGUAGE;
}
