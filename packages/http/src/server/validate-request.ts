import { FormglotError, type Limits, type Problem, problem, type Schema, validateAsync } from '@formglot/schema';
import { excessOf, toLimits } from '@formglot/schema/internal.ts';
import type * as v from 'valibot';
import { formatFor } from './formats/format-for.ts';
import { type AnswerOptions, problemResponse } from './problem-response.ts';
import { readInput } from './read-input.ts';
import { requestLanguage } from './request-language.ts';

interface RequestLimits extends Limits {
  /** Values, groups and rows in a form body or a query string, all told. Defaults to 20,000. */
  readonly fields: number;
}

export interface ValidateRequestOptions extends AnswerOptions {
  /** The most bytes that a body may have, files included. Defaults to 1 MiB. */
  readonly limit?: number | undefined;
  /** The limits on the input once it is parsed. */
  readonly limits?: Partial<RequestLimits> | undefined;
}

export type RequestResult<TValue> =
  | { readonly ok: true; readonly value: TValue; readonly warnings?: Problem[] }
  | { readonly ok: false; readonly response: Response; readonly problems: Problem[] };

const DEFAULT_LIMIT = 1_048_576;
const DEFAULT_FIELDS = 20_000;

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
  const { limit = DEFAULT_LIMIT, limits = {} } = options;
  const { fields = DEFAULT_FIELDS } = limits;
  const { depth } = toLimits(limits);
  if (!(limit >= 0)) throw new FormglotError('invalid_option', `limit must be a number of bytes, but is ${limit}`);
  // A wrong format would otherwise go unnoticed until the first refusal.
  formatFor(options.format);
  const refuse = async (problems: Problem[], status: number) => {
    const response = await problemResponse(request, problems, { ...options, status });
    return { ok: false as const, response, problems };
  };

  const read = await readInput(request, schema, { bytes: limit, depth, fields });
  if (!read.ok) return refuse([problem([], read.code)], read.status);
  const { input, asSent } = read;
  // What the schema does not look into, as under `v.any()`, would overflow the stack of the app's `JSON.stringify`.
  const tooDeep = excessOf(input, { ...toLimits(), depth, items: Infinity, groups: Infinity, values: Infinity });
  if (tooDeep) return refuse([problem([], tooDeep)], 422);
  const place = (problems: Problem[]) => (asSent ? problems.map((one) => problem(asSent(one.path), one)) : problems);
  const locale = options.readByLocale ? requestLanguage(request, options).spelling : undefined;
  const result = await validateAsync(schema, input, { locale: locale ?? '', limits, signal: request.signal });
  if (!result.ok) return refuse(place(result.problems), 422);
  const { value, warnings } = result;
  return warnings.length ? { ok: true, value, warnings: place(warnings) } : { ok: true, value };
}
