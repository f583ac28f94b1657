// Tells what a request came to without reading a body, so that a form needs no further code while it is offline.
import { type Problem, problem } from '@formglot/schema/problem.ts';

/** What fetch, ky and axios each call a response. */
export interface AnyResponse {
  readonly status: number;
  readonly headers?: { readonly get?: (name: string) => unknown };
  readonly bodyUsed?: boolean;
  /** The body, where the client has read it already. */
  readonly data?: unknown;
}

interface ClientError {
  readonly name?: unknown;
  readonly code?: unknown;
  readonly message?: unknown;
  readonly response?: unknown;
  readonly data?: unknown;
  readonly isAxiosError?: unknown;
  readonly config?: { readonly signal?: { readonly reason?: unknown } };
}

function isResponse(value: unknown): value is AnyResponse {
  const { status, headers } = Object(value);
  return typeof status === 'number' && typeof headers?.get === 'function';
}

/** The failed response in what a client returned or threw, if there is one. */
export function failedResponse(outcome: unknown): AnyResponse | undefined {
  const { response, data }: ClientError = Object(outcome);
  const found = [outcome, response].find(isResponse);
  if (!found || found.status < 400) return undefined;
  // ky reads the body into its error, and leaves the response used up.
  return found.bodyUsed && data !== undefined ? { status: found.status, headers: found.headers, data } : found;
}

export function retryAfterOf(response: AnyResponse): string {
  return `${response.headers?.get?.('retry-after') ?? ''}`;
}

/** fetch throws a plain TypeError, as a bug does. Only its message tells them apart: Chromium, Firefox, Safari, Node. */
const UNREACHABLE =
  /^(Failed to fetch|NetworkError|Load failed|fetch failed|network (error|request failed)|The (Internet|network) connection)/i;

/** The problem for a request that got no answer. Any other error gives `undefined`. */
export function connectionProblem(error: unknown): Problem | undefined {
  const { name, code, message, isAxiosError, config }: ClientError = Object(error);
  // axios calls `AbortSignal.timeout` a cancellation, and leaves the reason with the signal.
  const reason = code === 'ERR_CANCELED' ? Object(config?.signal?.reason).name : name;
  if (reason === 'TimeoutError' || code === 'ETIMEDOUT' || code === 'ECONNABORTED') return problem([], 'timeout');
  const isUnreachable =
    name === 'NetworkError' ||
    (name === 'TypeError' && UNREACHABLE.test(`${message}`)) ||
    (isAxiosError && /^(ERR_NETWORK|E[A-Z_]+(REFUSED|RESET|FOUND|UNREACH|AGAIN))$/.test(`${code}`));
  return isUnreachable ? problem([], globalThis.navigator?.onLine === false ? 'offline' : 'network_error') : undefined;
}
