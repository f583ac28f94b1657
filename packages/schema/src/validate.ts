import type * as v from 'valibot';
import { evaluateNow, settle } from './engine/evaluate.ts';
import { noMessage } from './engine/language.ts';
import { type Context, createRun, keyOf, type Outcome } from './engine/outcome.ts';
import { globalConfig, type Schema, toNode } from './engine/valibot.ts';
import type { Limits } from './limits.ts';
import { childName, type Path } from './path.ts';
import { type Problem, problem } from './problem.ts';
import { toLimits } from './to-limits.ts';
import { toProblems } from './to-problems.ts';

/** Options of `validate` and `validateAsync`: how the input is read, and when to stop. */
export interface ValidateOptions {
  /**
   * The locale that the input was typed in, such as `'de'` for `1.234,5`. It does not set the language of messages.
   * Without it, input is in wire format (dot decimals, ISO dates), except in a part that `v.config` gives a `lang`.
   * With `''`, all of it is.
   */
  readonly locale?: string | undefined;
  /** Convert nothing: every value must already be what the schema gives. A field's own setting wins. */
  readonly strict?: boolean | undefined;
  /** Bounds on the size of the input, in place of the default ones. */
  readonly limits?: Partial<Limits> | undefined;
  /** Stop at the first problem. The default comes from valibot's global config. */
  readonly abortEarly?: boolean | undefined;
  /** Stop each pipe at its first problem. The default comes from valibot's global config. */
  readonly abortPipeEarly?: boolean | undefined;
  /** Aborts the `remote` checks that are under way. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * What `validate` returns. If `ok` is true, it has the converted `value`, and `warnings` for bad values that were
 * forgiven, as by `lenient`. Otherwise it has the `problems`.
 */
export type Result<TValue> =
  | { readonly ok: true; readonly value: TValue; readonly warnings: Problem[] }
  | { readonly ok: false; readonly problems: Problem[] };

/** A form knows how its values are spelled, so by default a `lang` in the schema has no say in that. */
export function createContext(options: ValidateOptions = {}, isSpellingFixed = true): Context {
  const { strict, limits, signal } = options;
  const locale = options.locale || undefined;
  const { abortEarly, abortPipeEarly, lang } = globalConfig();
  return {
    lang: locale ?? lang,
    takenLang: locale ?? lang,
    isSpellingFixed,
    skipsGlobalMessages: true,
    message: noMessage,
    abortEarly: options.abortEarly ?? abortEarly,
    abortPipeEarly: options.abortPipeEarly ?? abortPipeEarly,
    locale,
    strict,
    signal,
    limits: toLimits(limits),
    depth: 0,
    run: createRun(),
  };
}

/** The problems of an outcome, or else its warnings, up to `most`. */
function problemsOf(root: Outcome, most: number): Problem[] {
  const [kind, count] = root.faults ? (['issues', 'faults'] as const) : (['warnings', 'forgiven'] as const);
  const found: Problem[] = [];
  let left = root[count];
  // `field` is the outermost pipe on a field, which has all its limits.
  const visit = (outcome: Outcome, path: Path, name: string, field = outcome.node) => {
    const addOwn = () => {
      for (const issue of outcome[kind]?.slice(0, Math.max(most - found.length, 0)) ?? []) {
        found.push(...toProblems(issue, path, name, field));
        left--;
      }
    };
    // Where not all can be told, that a list is too long says more than what is wrong in its rows.
    if (root[count] > most) addOwn();
    outcome.parts?.forEach((part, index) => {
      const key = keyOf(outcome, index);
      if (!part[count] || found.length >= most) return;
      if (key === undefined) visit(part, path, name, field.field && field);
      else visit(part, [...path, key], childName(name, key));
    });
    if (root[count] <= most) addOwn();
  };
  if (left) visit(root, [], '');
  return left > 0 ? [...found, problem([], 'too_many_problems')] : found;
}

export function toResult<TValue>(outcome: Outcome, { limits, abortEarly }: Context): Result<TValue> {
  const problems = problemsOf(outcome, limits.problems);
  if (outcome.faults) return { ok: false, problems: abortEarly ? problems.slice(0, 1) : problems };
  // With no fault left, the value is what the schema promises.
  return { ok: true, value: outcome.value as TValue, warnings: problems };
}

/**
 * Checks and converts input with any synchronous valibot schema. Bad input does not throw: the result has either the
 * value or a list of problems. For a schema with async parts, use `validateAsync`.
 *
 * @example
 * f.validate(f.decimal(), '1.234,50', { locale: 'de' }); // { ok: true, value: '1234.50', warnings: [] }
 */
export function validate<TSchema extends v.GenericSchema>(
  schema: TSchema,
  input: unknown,
  options?: ValidateOptions,
): Result<v.InferOutput<TSchema>> {
  const context = createContext(options, options?.locale !== undefined);
  return toResult(evaluateNow(toNode(schema), input, context), context);
}

/**
 * Checks and converts input as `validate` does, and waits for async parts such as `remote`. It takes synchronous
 * schemas too.
 *
 * @example
 * const Name = v.pipeAsync(f.text(), f.remote(async (name) => name !== 'admin', { code: 'taken' }));
 * await f.validateAsync(Name, 'mira'); // { ok: true, value: 'mira', warnings: [] }
 */
export async function validateAsync<TSchema extends Schema>(
  schema: TSchema,
  input: unknown,
  options?: ValidateOptions,
): Promise<Result<v.InferOutput<TSchema>>> {
  const context = createContext(options, options?.locale !== undefined);
  return toResult(await settle(toNode(schema), input, context), context);
}
