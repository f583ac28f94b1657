import type * as v from 'valibot';
import { defineStep, evaluate } from '../engine/evaluate.ts';
import { accept, around } from '../engine/outcome.ts';
import { isOptionalType, type Schema } from '../engine/valibot.ts';
import type { Like } from '../like.ts';
import { isUntouched } from './is-untouched.ts';

export type NullableSchema<TSchema extends Schema> = Like<
  TSchema,
  v.InferInput<TSchema> | null | undefined,
  v.InferOutput<TSchema> | null
>;

/**
 * Keeps a `null`, and makes one of a blank, since that is how a form clears a value. Around `optional`, only `null`
 * stays `null`, and a blank takes the default.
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
