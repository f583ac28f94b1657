import { FormglotError, type Limits, type Problem, problem, type Schema, validateAsync } from '@formglot/schema';
import type * as v from 'valibot';
import { problemResponse } from './problem-response.ts';
import { readBody } from './read-body.ts';
import type { LanguageOptions } from './request-language.ts';

export interface ValidateRequestOptions extends LanguageOptions {
  /** The most bytes that a body may have. Defaults to 1 MiB. */
  readonly limit?: number | undefined;
  /** The limits on the input once it is parsed. */
  readonly limits?: Partial<Limits> | undefined;
}

export type RequestResult<TValue> =
  | { readonly ok: true; readonly value: TValue; readonly warnings?: Problem[] }
  | { readonly ok: false; readonly response: Response; readonly problems: Problem[] };

const DEFAULT_LIMIT = 1_048_576;

/**
 * Reads and validates a request's body. The input is in wire format, whatever the language that is asked for.
 * A refusal is 422, or 400 for a malformed body, 413 for one past the limit and 415 for an unknown media type.
 *
 * @example
 * const result = await validateRequest(request, Order);
 * if (!result.ok) return result.response;
 */
export async function validateRequest<TSchema extends Schema>(
  request: Request,
  schema: TSchema,
  options: ValidateRequestOptions = {},
): Promise<RequestResult<v.InferOutput<TSchema>>> {
  const { limit = DEFAULT_LIMIT, limits } = options;
  if (!(limit >= 0)) throw new FormglotError('invalid_option', `limit must be a number of bytes, but is ${limit}`);
  const refuse = async (problems: Problem[], status: number) => {
    const response = await problemResponse(request, problems, { ...options, status });
    return { ok: false as const, response, problems };
  };

  const body = await readBody(request, limit);
  if (!body.ok) return refuse([problem([], body.code)], body.status);
  const result = await validateAsync(schema, body.input, { limits, signal: request.signal });
  if (!result.ok) return refuse(result.problems, 422);
  return result.warnings.length ? result : { ok: true, value: result.value };
}
