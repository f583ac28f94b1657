import type * as v from 'valibot';
import { describe } from '../describe/describe.ts';
import type { Description } from '../describe/description.ts';
import { inspect } from '../describe/inspect.ts';
import { defineStep, evaluateNow, settle, stepAwaiting } from '../engine/evaluate.ts';
import { accept, addIssues, asTyped, gather, type Outcome } from '../engine/outcome.ts';
import { type Config, createIssue, type Issue, type Schema } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';
import type { Like } from '../like.ts';
import { toResult } from '../validate.ts';
import { ValidationError } from '../validation-error.ts';

type Maybe<TSchema extends Schema, TValue> = TSchema extends v.GenericSchema ? TValue : Promise<TValue>;

/**
 * The function that `wrap` hands to its callback to run the wrapped schema. It returns the output or throws a
 * `ValidationError`. For an async schema it returns a promise.
 */
export type Handler<TSchema extends Schema> = (value: unknown) => Maybe<TSchema, v.InferOutput<TSchema>>;

/** The schema that `wrap` returns. It has the input of `TSchema`, and its output is what the callback returns. */
export type WrapSchema<TSchema extends Schema, TOutput> = Like<TSchema, v.InferInput<TSchema>, TOutput>;

/**
 * Runs your own function around a schema. The function gets the input, a `handler` that runs the schema, and the
 * schema's description. It may change the input, catch what the handler throws, or throw a `ValidationError` of its
 * own, whose paths start at this field.
 *
 * @example
 * const Seats = f.wrap(f.integer(), (value, handler) => (value === 'none' ? 0 : handler(value)));
 * f.validate(Seats, 'none'); // value: 0
 */
export function wrap<TSchema extends Schema, TOutput>(
  wrapped: TSchema,
  fn: (value: unknown, handler: Handler<TSchema>, expected: Description) => TOutput,
): WrapSchema<TSchema, Awaited<TOutput>> {
  let expected: Description | undefined;
  return defineStep(
    { type: 'wrap', reference: wrap, async: wrapped.async, wrapped },
    (node, input, context, previous) => {
      const work = (config: Config) => {
        const inner = asTyped({ ...context, ...config }, input);
        let warnings: Issue[] = [];
        let last: Outcome | undefined;
        const toOutput = (outcome: Outcome) => {
          last = outcome;
          const result = toResult(outcome, inner);
          if (!result.ok) throw new ValidationError(result.problems);
          warnings = gather(outcome, 'warnings');
          return result.value;
        };
        const handler = (value: unknown) =>
          node.async
            ? settle(node.wrapped, value, inner).then(toOutput)
            : toOutput(evaluateNow(node.wrapped, value, inner));
        const passed = (value: unknown): Outcome => ({
          ...accept(node, input, value),
          field: last?.field ?? inspect(node.wrapped, input).core.field,
          wasRead: !!last?.wasRead,
          warnings,
          forgiven: warnings.length,
        });
        const failed = (error: unknown): Outcome => {
          if (!(error instanceof ValidationError)) throw error;
          const outcome = { ...accept(node, input, input), typed: false };
          const problems = error.problems.length ? error.problems : [{ path: [] }];
          addIssues(
            outcome,
            problems.map(({ path, ...fault }) => createIssue(node, input, config, fault, path)),
          );
          return outcome;
        };
        expected ??= describe(wrapped);
        // `handler` is async exactly when the schema is, as `Handler` says.
        const call = (description: Description) => fn(input, handler as Handler<TSchema>, description);
        if (node.async) return Promise.resolve(expected).then(call).then(passed, failed);
        try {
          const value = call(expected);
          if (value instanceof Promise)
            throw new FormglotError('async_schema', 'wrap() takes an async function only around an async schema');
          return passed(value);
        } catch (error) {
          return failed(error);
        }
      };
      // What comes back is the result of `work`.
      return stepAwaiting(node, input, context, previous, work, (outcome) => ({ ...(outcome as Outcome) }));
    },
  );
}
