import { type Problem, problem, type Schema, validateAsync } from '@formglot/schema';
import type * as v from 'valibot';
import { formatFor } from './formats/format-for.ts';
import { validatePost } from './post/validate-post.ts';
import { type AnswerOptions, problemResponse } from './problem-response.ts';
import { isTooDeep, type RequestLimitOptions, readInput, toInputLimits } from './read-input.ts';
import { requestLanguage } from './request-language.ts';
import { TOO_DEEP } from './request-refusal.ts';

/** Options of `validateRequest`: limits on the request, how it is read, and the format and language of a refusal. */
export interface ValidateRequestOptions extends AnswerOptions, RequestLimitOptions {}

/**
 * What `validateRequest` resolves to. If `ok` is true, it has the `value`, and `warnings` if a bad value was forgiven.
 * Otherwise it has a `response` that is ready to send, and the `problems` in it.
 */
export type RequestResult<TValue> =
  | { readonly ok: true; readonly value: TValue; readonly warnings?: Problem[] }
  | { readonly ok: false; readonly response: Response; readonly problems: Problem[] };

/**
 * Reads and validates a request's JSON or form body, or for GET and HEAD its query string. The input is in wire format
 * unless `readByLocale` is set. A refusal is 422, or 400 for a malformed body, 413 for one past a limit and 415 for an
 * unknown media type.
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
  const limits = toInputLimits(options);
  // A wrong format would otherwise go unnoticed until the first refusal.
  formatFor(options.format);
  const refuse = async (problems: Problem[], status: number) => {
    const response = await problemResponse(request, problems, { ...options, status });
    return { ok: false as const, response, problems };
  };

  const locale = options.readByLocale ? requestLanguage(request, options).spelling : undefined;
  const read = await readInput(request, schema, limits, locale);
  if (!read.ok) return refuse([problem([], read.code)], read.status);
  if ('input' in read && isTooDeep(read.input, limits.depth))
    return refuse([problem([], TOO_DEEP.code)], TOO_DEEP.status);
  const asSent = 'input' in read && read.asSent;
  const place = (problems: Problem[]) => (asSent ? problems.map((one) => problem(asSent(one.path), one)) : problems);
  const checking = { limits: options.limits, signal: request.signal };
  const result = await ('input' in read
    ? validateAsync(schema, read.input, { ...checking, locale: locale ?? '' })
    : validatePost(schema, read, checking));
  if (!result.ok) return refuse(place(result.problems), 422);
  const { value, warnings } = result;
  return warnings.length ? { ok: true, value, warnings: place(warnings) } : { ok: true, value };
}
