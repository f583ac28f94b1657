import type { Problem } from '@formglot/schema';
import { type AnyResponse, headerOf } from './any-response.ts';
import { type ReadOptions, readErrors } from './read-errors.ts';
import { responseBody } from './response-body.ts';

/**
 * `readErrors` for a failed response of fetch, ky or axios. It never rejects: a body that is used up, breaks off,
 * stalls or is past 5 MB gives the problem that the status stands for.
 *
 * @example
 * if (!response.ok) problems = await readResponse(response, { values });
 */
export async function readResponse(response: AnyResponse, options?: ReadOptions): Promise<Problem[]> {
  const { status } = response;
  const body = status >= 500 ? undefined : await responseBody(response);
  return readErrors(body, { ...options, status, retryAfter: headerOf(response, 'retry-after') });
}
