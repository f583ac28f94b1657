import { type Problem, problem } from '@formglot/schema';
import { DEFAULT_LIMITS, valueAt } from '@formglot/schema/internal.ts';
import { attempt } from './attempt.ts';
import { READERS } from './backends/built-in.ts';
import { meantStatus } from './backends/envelope/meant-status.ts';
import type { RawError, Reader, ReaderContext } from './backends/reader.ts';
import { findSentence, sentenceSource } from './find-sentence.ts';
import { isReadable } from './is-readable.ts';
import { isStockPhrase } from './is-stock-phrase.ts';
import { createMatcher, type Match, type MatchOptions } from './match-path.ts';
import { parseJson } from './parse-json.ts';
import { passwordsIn, withoutPasswords } from './passwords.ts';
import type { RawPath } from './paths/to-segments.ts';
import { statusProblem } from './status-problem.ts';
import { toTree } from './to-tree.ts';

/** Options of `readResponse` and `readErrors`, for matching a backend's errors to the form's fields. */
export interface ReadOptions extends MatchOptions {
  /** Your own backends. They are asked before the built-in readers. */
  readonly readers?: readonly Reader[] | undefined;
}

/** Options of `readErrors`: those of `readResponse`, and what that would take from the response itself. */
export interface ReadErrorsOptions extends ReadOptions {
  /** The response's HTTP status. The default is 422. */
  readonly status?: number | undefined;
  /** The `Retry-After` header. */
  readonly retryAfter?: string | null | undefined;
}

function toProblem({ code, params, text, source }: RawError, { path, unmatched }: Match): Problem {
  return problem(path, {
    code: code || undefined,
    params: unmatched ? { ...params, field_name: unmatched } : params,
    text: isReadable(text) ? text : undefined,
    source: source === 'backend' ? source : undefined,
  });
}

/** An error of the whole form that has only a reason phrase says no more than the status. */
function saysNothing({ code, text }: RawError, { path, unmatched }: Match): boolean {
  return !path.length && !unmatched && !code && isReadable(text) && isStockPhrase(text);
}

function toProblems(errors: readonly RawError[], match: (errors: readonly RawError[]) => Match[]): Problem[] {
  const most = DEFAULT_LIMITS.problems;
  const problems = match(errors.slice(0, most)).flatMap((place, index) => {
    const error = errors[index];
    return !error || saysNothing(error, place) ? [] : toProblem(error, place);
  });
  if (errors.length > most) problems.push(problem([], 'too_many_problems'));
  // The branches of a union often fail in the same way.
  return [...new Map(problems.map((found) => [JSON.stringify(found), found])).values()];
}

function isBare({ path, code, params, text }: Problem, general: string): boolean {
  return code === general && !path.length && !text && !params.field_name;
}

function readBody(body: unknown, given: number, options: ReadErrorsOptions): Problem[] {
  const status = attempt(() => meantStatus(body, given)) ?? given;
  const general = statusProblem(status, options.retryAfter);
  const match = createMatcher(options);
  const pathOf = (at: RawPath) => (options.values ? (match([at])[0]?.path ?? []) : []);
  const context: ReaderContext = {
    status,
    isField: (at) => pathOf(at).length > 0,
    valueAt: (at) => valueAt(options.values, pathOf(at)),
  };
  for (const read of [...(options.readers ?? []), ...READERS]) {
    const problems = attempt(() => toProblems(read(body, context) ?? [], match));
    // The status's own problem knows how long to wait.
    if (problems?.length) return problems.map((found) => (isBare(found, general.code) ? general : found));
  }
  const text = findSentence(body);
  return text ? [problem([], { ...general, text, source: sentenceSource(text) })] : [general];
}

/**
 * Reads a failed response's body, parsed or as text, into problems at the form's fields. It never throws, and where
 * the body says nothing that can be shown, it gives the one problem that the status stands for.
 *
 * @example
 * readErrors({ detail: [{ type: 'missing', loc: ['body', 'first_name'] }] }, { status: 422, values: { firstName: '' } });
 * // [{ field: 'firstName', path: ['firstName'], code: 'missing', params: {} }]
 */
export function readErrors(body: unknown, options: ReadErrorsOptions = {}): Problem[] {
  const { status = 422, retryAfter } = options;
  const general = statusProblem(status, retryAfter);
  // What a failing server says is for its developers, and 419 says it all.
  if (status >= 500 || status === 419) return [general];
  // Twice, since a handler that hands JSON text to a JSON response encodes it again.
  const problems = attempt(() => readBody(toTree(parseJson(parseJson(body))), status, options));
  return problems ? withoutPasswords(problems, passwordsIn(options.values)) : [general];
}
