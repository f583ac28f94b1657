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

export interface ValidateOptions {
  /**
   * How the input is spelled, not the language of the messages. Without it the input is in wire format, but for a part
   * that `v.config` gives a `lang`. With `''` all of it is.
   */
  readonly locale?: string | undefined;
  /** Convert nothing: every value must already be what the schema gives. A field's own setting wins. */
  readonly strict?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** As in valibot, whose global config is their default: stop at the first problem, or at each pipe's first. */
  readonly abortEarly?: boolean | undefined;
  readonly abortPipeEarly?: boolean | undefined;
  /** Handed to `remote` checks. */
  readonly signal?: AbortSignal | undefined;
}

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
  const context = createContext(options, options?.locale !== undefined);
  return toResult(evaluateNow(toNode(schema), input, context), context);
}

/** `validate` for schemas with async parts. It takes the others too. */
export async function validateAsync<TSchema extends Schema>(
  schema: TSchema,
  input: unknown,
  options?: ValidateOptions,
): Promise<Result<v.InferOutput<TSchema>>> {
  const context = createContext(options, options?.locale !== undefined);
  return toResult(await settle(toNode(schema), input, context), context);
}
