import type * as v from 'valibot';
import { evaluateNow, settle } from './engine/evaluate.ts';
import { type Context, gather, type Outcome } from './engine/outcome.ts';
import { type Schema, toNode } from './engine/valibot.ts';
import { type Limits, toLimits } from './limits.ts';
import { type Problem, problem } from './problem.ts';
import { toProblems } from './to-problems.ts';

export interface ValidateOptions {
  /** How the input is spelled, not the language of the messages. Without it the input is in wire format. */
  readonly locale?: string | undefined;
  /** Convert nothing: every value must already be what the schema gives. A field's own setting wins. */
  readonly strict?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** Handed to `remote` checks. */
  readonly signal?: AbortSignal | undefined;
}

export type Result<TValue> =
  | { readonly ok: true; readonly value: TValue; readonly warnings: Problem[] }
  | { readonly ok: false; readonly problems: Problem[] };

export function createContext({ locale, strict, limits, signal }: ValidateOptions = {}): Context {
  return {
    lang: locale,
    strict,
    signal,
    message: '',
    limits: toLimits(limits),
    depth: 0,
    run: { groups: 0, values: 0 },
  };
}

export function toResult<TValue>(outcome: Outcome, { limits }: Context): Result<TValue> {
  const issues = gather(outcome, outcome.faults ? 'issues' : 'warnings', limits.problems);
  const problems = issues.slice(0, limits.problems).flatMap((issue) => toProblems(issue));
  if (issues.length > limits.problems) problems.push(problem([], 'too_many_problems'));
  // With no fault left, the value is what the schema promises.
  return outcome.faults ? { ok: false, problems } : { ok: true, value: outcome.value as TValue, warnings: problems };
}

/**
 * Checks and converts input with any valibot schema.
 *
 * @example
 * validate(f.decimal(), '1.234,50', { locale: 'de' }); // { ok: true, value: '1234.50', warnings: [] }
 */
export function validate<TSchema extends v.GenericSchema>(
  schema: TSchema,
  input: unknown,
  options?: ValidateOptions,
): Result<v.InferOutput<TSchema>> {
  const context = createContext(options);
  return toResult(evaluateNow(toNode(schema), input, context), context);
}

/** `validate` for schemas with async parts. It takes the others too. */
export async function validateAsync<TSchema extends Schema>(
  schema: TSchema,
  input: unknown,
  options?: ValidateOptions,
): Promise<Result<v.InferOutput<TSchema>>> {
  const context = createContext(options);
  return toResult(await settle(toNode(schema), input, context), context);
}
