export type InputSource = 'query' | 'json' | 'text' | 'urlencoded' | 'multipart';

/** Tested against the whole `Content-Type` header. */
const MEDIA_TYPES: readonly [RegExp, InputSource][] = [
  [/^application\/([\w.+-]+\+)?json\s*(;|$)/i, 'json'],
  // The label that fetch gives `body: JSON.stringify(value)` when the caller sets none.
  [/^text\/plain;charset=UTF-8$/, 'text'],
  [/^application\/x-www-form-urlencoded\s*(;|$)/i, 'urlencoded'],
  [/^multipart\/form-data\s*(;|$)/i, 'multipart'],
];

/** Where a request has its input, and in which encoding. An unknown media type gives `undefined`. */
export function inputSource({ method, headers }: Request): InputSource | undefined {
  if (method === 'GET' || method === 'HEAD') return 'query';
  const contentType = headers.get('content-type') ?? '';
  return MEDIA_TYPES.find(([known]) => known.test(contentType))?.[1];
}
