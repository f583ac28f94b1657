import type { Problem } from '@formglot/schema';
import { type AnyResponse, headerOf } from './any-response.ts';
import { type ReadOptions, readErrors } from './read-errors.ts';
import { responseBody } from './response-body.ts';

/**
 * Reads a failed response from fetch, ky or axios into problems at the form's fields. It never rejects: if the body is
 * used up, breaks off, stalls or is over 5 MiB, it gives one problem for the status, such as `not_found`.
 *
 * @example
 * const problems = response.ok ? [] : await readResponse(response, { values });
 */
export async function readResponse(response: AnyResponse, options?: ReadOptions): Promise<Problem[]> {
  const { status } = response;
  const body = status >= 500 ? undefined : await responseBody(response);
  return readErrors(body, { ...options, status, retryAfter: headerOf(response, 'retry-after') });
}
