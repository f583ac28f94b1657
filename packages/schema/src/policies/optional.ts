import type * as v from 'valibot';
import { evaluateDefault } from '../engine/absent.ts';
import { defineStep, evaluate } from '../engine/evaluate.ts';
import { accept, around, type Context, type Outcome } from '../engine/outcome.ts';
import { type Node, type Schema, toNode } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';
import { isBlank } from '../is-blank.ts';
import { freshCopy } from './fresh-copy.ts';
import { isUntouched } from './is-untouched.ts';

type Given<TSchema extends Schema> = v.InferInput<TSchema> | null;
type Produced<TDefault> = TDefault extends () => infer TValue ? TValue : TDefault;
type Output<TSchema extends Schema, TDefault> =
  v.InferOutput<TSchema> | (null extends Produced<TDefault> ? null : never);

/** The schema that `optional` returns. As an object's entry, its key may be left out. */
export type OptionalSchema<TSchema extends Schema, TDefault> = TSchema extends v.GenericSchema
  ? v.OptionalSchema<
      v.BaseSchema<Given<TSchema>, Output<TSchema, TDefault>, v.BaseIssue<unknown>>,
      undefined extends Produced<TDefault> ? undefined : () => NonNullable<v.InferInput<TSchema>>
    >
  : v.OptionalSchemaAsync<
      v.BaseSchemaAsync<Given<TSchema>, Output<TSchema, TDefault>, v.BaseIssue<unknown>>,
      undefined extends Produced<TDefault> ? undefined : () => NonNullable<v.InferInput<TSchema>>
    >;

/** Whether a schema, or one that it wraps, gives `null` a meaning of its own. */
function keepsNull(node: Node | undefined): boolean {
  return !!node && (node.type === 'nullable' || node.type === 'nullish' || keepsNull(node.wrapped));
}

function takeDefault(node: Node, input: unknown, value: unknown, context: Context, previous?: Outcome): Outcome {
  if (isBlank(value) || (Array.isArray(value) && !value.length && !node.wrapped.field))
    return accept(node, input, value);
  const lax = context.strict ? { ...context, strict: false } : context;
  const inner = evaluateDefault(node.wrapped, value, lax, previous?.parts?.[0]);
  if (inner.faults && !node.async)
    throw new FormglotError('invalid_default', 'The default given to optional() does not pass its own schema');
  return around(node, input, inner);
}

/**
 * Lets a field be left empty. A missing, `null`, blank or NaN value becomes `undefined`, or takes the default. The
 * default is a value as a backend would send it, or a function that makes one, and must pass the schema.
 *
 * @example
 * f.validate(f.optional(f.integer()), ''); // value: undefined
 * f.validate(f.optional(f.integer(), 1), ''); // value: 1
 */
export function optional<
  TSchema extends Schema,
  const TDefault extends Given<TSchema> | undefined | (() => Given<TSchema> | undefined) = undefined,
>(wrapped: TSchema, byDefault?: TDefault): OptionalSchema<TSchema, NoInfer<TDefault>> {
  const inner = toNode(wrapped);
  // valibot's objects pass this on as if it had been typed. `1.250` would then be read by locale, so it is held back.
  const forValibot = () => {
    const value = freshCopy(byDefault);
    return typeof value === 'string' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(value) ? undefined : value;
  };
  const parts = {
    type: 'optional',
    reference: optional,
    async: wrapped.async,
    wrapped,
    given: byDefault,
  };
  return defineStep(
    { ...parts, default: byDefault === undefined ? undefined : forValibot },
    (node, input, context, previous) => {
      const isAbsent = context.strict
        ? input === undefined
        : isUntouched(inner, input, context) && !(input === null && keepsNull(inner));
      if (!isAbsent) return around(node, input, evaluate(node.wrapped, input, context, previous?.parts?.[0]));
      // A pending default is kept, or a factory would start its checks anew on every run.
      const waiting = previous?.pending && Object.is(previous.input, input) ? previous.parts?.[0] : undefined;
      return takeDefault(node, input, waiting ? waiting.input : freshCopy(byDefault), context, previous);
    },
  );
}
