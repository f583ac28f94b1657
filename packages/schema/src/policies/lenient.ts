import type * as v from 'valibot';
import { defineStep, evaluate } from '../engine/evaluate.ts';
import { accept, around, gather, type Outcome } from '../engine/outcome.ts';
import { isOptionalType, type Schema, toNode } from '../engine/valibot.ts';
import { isBlank } from '../is-blank.ts';
import type { Like } from '../like.ts';
import { freshCopy } from './fresh-copy.ts';

type Absent = { readonly type: 'optional' | 'nullish' | 'exact_optional' };

/** The schema that `lenient` returns. It has the input and output of `TSchema`, and an optional key stays optional. */
export type LenientSchema<TSchema extends Schema> = TSchema extends Absent
  ? TSchema
  : Like<TSchema, v.InferInput<TSchema>, v.InferOutput<TSchema>>;

/**
 * Replaces a bad value with the fallback instead of failing, and reports it in the result's `warnings`. With no
 * fallback, a bad value counts as absent: an optional one is dropped or takes its default, and a required one still
 * fails.
 *
 * @example
 * f.validate(f.lenient(f.integer(), 0), 'many'); // value: 0
 * f.validate(f.lenient(f.optional(f.integer())), 'many'); // value: undefined
 */
export function lenient<TSchema extends Schema>(
  wrapped: TSchema,
  fallback?: v.InferOutput<TSchema> | (() => v.InferOutput<TSchema>),
): LenientSchema<TSchema> {
  const node = toNode(wrapped);
  // valibot's objects let a key be missing only if its schema's type is an optional one.
  const absence = isOptionalType(node) && { type: node.type, default: node.default, given: node.given };
  const parts = {
    type: 'lenient',
    ...absence,
    reference: lenient,
    async: wrapped.async,
    wrapped,
    substitute: fallback,
  };
  return defineStep(parts, (self, input, context, previous) => {
    // Only this step writes its memo: the outcome of the value as it was given, then that of its absence.
    const [tried, triedAbsent] = (previous?.memo ?? []) as Outcome[];
    const inner = evaluate(self.wrapped, input, context, tried);
    const isBad = inner.faults && !inner.pending;
    const absent =
      isBad && fallback === undefined ? evaluate(self.wrapped, undefined, context, triedAbsent) : undefined;
    // An unticked box is `false`, but "maybe" is no unticked box.
    const mayBeAbsent = absent && !absent.faults && !self.wrapped.field;
    const outcome = mayBeAbsent
      ? around(self, input, absent)
      : isBad && fallback !== undefined
        ? accept(self, input, freshCopy(fallback))
        : around(self, input, inner);
    if (isBad && !outcome.faults && !(isBlank(input) && mayBeAbsent)) {
      outcome.warnings = gather(inner);
      outcome.forgiven += inner.faults;
    }
    outcome.field = inner.field;
    if (outcome.pending || !context.isOnce) outcome.memo = [inner, absent];
    return outcome;
  });
}
