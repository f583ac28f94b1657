import { type Problem, problem } from '@formglot/schema';

const CODES: Readonly<Record<number, string>> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not_found',
  408: 'timeout',
  409: 'conflict',
  410: 'not_found',
  413: 'payload_too_large',
  415: 'unsupported_media_type',
  419: 'session_expired',
  429: 'rate_limited',
  504: 'timeout',
};

/** `Retry-After` is a number of seconds, or a date. */
function secondsToWait(retryAfter: string): number {
  return /^\s*\d{1,9}\s*$/.test(retryAfter)
    ? Number(retryAfter)
    : Math.ceil((Date.parse(retryAfter) - Date.now()) / 1000);
}

/** The form-level problem that a status code stands for. */
export function statusProblem(status: number, retryAfter?: string | null): Problem {
  const code = CODES[status] ?? (status >= 500 ? 'server_error' : 'request_refused');
  const retry_after = secondsToWait(retryAfter ?? '');
  return problem([], { code, params: code === 'rate_limited' && retry_after > 0 ? { retry_after } : {} });
}
