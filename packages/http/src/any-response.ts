/** A response from fetch, ky or axios, as far as `readResponse` needs it. */
export interface AnyResponse {
  readonly status: number;
  readonly headers?: { readonly get?: (name: string) => unknown };
  readonly bodyUsed?: boolean;
  /** The body, where the client has read it already. */
  readonly data?: unknown;
}

/** A status alone is not enough, since a saved record can have one too. A test's stand-in may have only `json`. */
export function isResponse(value: unknown): value is AnyResponse {
  const { status, headers, json, text, config, ok } = Object(value);
  if (typeof status !== 'number' || value instanceof Error) return false;
  // axios and superagent keep the headers in a plain object.
  const isOfClient = !!headers && ((!!config && 'request' in Object(value)) || typeof ok === 'boolean');
  return isOfClient || [headers?.get, json, text].some((read) => typeof read === 'function');
}

/** A header by its name in lower case, or `''`. Before version 1, axios keeps them in a plain object. */
export function headerOf(response: AnyResponse | undefined, name: string): string {
  const headers = Object(response?.headers);
  return `${(typeof headers.get === 'function' ? headers.get(name) : headers[name]) ?? ''}`;
}
