import * as v from 'valibot';
import { assertSchema, type Schema } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';
import { type Result, type ValidateOptions, validate, validateAsync } from '../validate.ts';
import { ValidationError } from '../validation-error.ts';

type Outputs<TSchemas extends readonly Schema[]> = {
  -readonly [TIndex in keyof TSchemas]: v.InferOutput<TSchemas[TIndex]>;
};

/** Arguments at the end whose schema is optional may be left out. */
type Inputs<TSchemas extends readonly Schema[]> = TSchemas extends readonly [
  ...infer TFirst extends Schema[],
  infer TLast extends Schema,
]
  ? TLast extends { readonly type: 'optional' | 'nullish' }
    ? Inputs<TFirst> | Given<TSchemas>
    : Given<TSchemas>
  : Given<TSchemas>;
type Given<TSchemas extends readonly Schema[]> = {
  -readonly [TIndex in keyof TSchemas]: v.InferInput<TSchemas[TIndex]>;
};

type Returned<TSchemas extends readonly Schema[], TResult> = TSchemas extends readonly v.GenericSchema[]
  ? TResult
  : Promise<Awaited<TResult>>;

/**
 * Wraps a function so that its arguments are checked and converted first, with one schema each. A bad argument throws a
 * `ValidationError`, whose paths start with the argument's position. With an async schema, the wrapped function returns
 * a promise.
 *
 * @example
 * const rotate = f.validated([f.choice([0, 90]), f.optional(f.integer(), 1)], (angle, times) => angle * times);
 * rotate('90', '2'); // 180
 */
export function validated<const TSchemas extends readonly Schema[], TResult>(
  schemas: TSchemas,
  fn: (...args: Outputs<TSchemas>) => TResult,
  options?: ValidateOptions,
): (...args: Inputs<TSchemas>) => Returned<TSchemas, TResult> {
  if (!Array.isArray(schemas) || typeof fn !== 'function') {
    throw new FormglotError(
      'invalid_option',
      'validated() needs a list of schemas, one for each argument, and a function',
    );
  }
  const isAsync = schemas.map(assertSchema).some(({ async }) => async);
  // The casts restate what `isAsync` and the tuple have just established.
  const tuple = v.tuple(schemas as readonly v.GenericSchema[]);
  return function (this: unknown, ...args) {
    const call = (result: Result<unknown>) => {
      if (!result.ok) throw new ValidationError(result.problems);
      return fn.apply(this, result.value as Outputs<TSchemas>);
    };
    return (
      isAsync ? validateAsync(tuple, args, options).then(call) : call(validate(tuple, args, options))
    ) as Returned<TSchemas, TResult>;
  };
}
