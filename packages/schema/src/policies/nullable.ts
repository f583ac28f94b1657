import type * as v from 'valibot';
import { defineStep, evaluate } from '../engine/evaluate.ts';
import { accept, around } from '../engine/outcome.ts';
import { isOptionalType, type Schema } from '../engine/valibot.ts';
import type { Like } from '../like.ts';
import { isUntouched } from './is-untouched.ts';

/** The schema that `nullable` returns. Its output is that of `TSchema`, or `null`. */
export type NullableSchema<TSchema extends Schema> = Like<
  TSchema,
  v.InferInput<TSchema> | null | undefined,
  v.InferOutput<TSchema> | null
>;

/**
 * Allows `null`, and turns blank input into `null`, so that emptying an input clears the value. Around `optional`, only
 * `null` gives `null`, and blank input takes the default.
 *
 * @example
 * f.validate(f.nullable(f.integer()), ''); // value: null
 */
export function nullable<TSchema extends Schema>(wrapped: TSchema): NullableSchema<TSchema> {
  return defineStep(
    { type: 'nullable', reference: nullable, async: wrapped.async, wrapped },
    (node, input, context, previous) => {
      const makesNull = !isOptionalType(node.wrapped);
      if (input === null || (makesNull && !context.strict && isUntouched(node.wrapped, input, context)))
        return accept(node, input, null);
      const outcome = around(node, input, evaluate(node.wrapped, input, context, previous?.parts?.[0]));
      // A value that was dropped on the way is as blank as one that was never given.
      if (makesNull) outcome.value ??= null;
      return outcome;
    },
  );
}
