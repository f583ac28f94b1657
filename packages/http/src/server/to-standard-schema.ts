import type { Translator } from '@formglot/messages';
import { type Limits, type Problem, type Result, type Schema, validate, validateAsync } from '@formglot/schema';
import { assertSchema } from '@formglot/schema/internal.ts';
import type * as v from 'valibot';
import { shippedTranslator } from './request-language.ts';
import { withinBounds } from './within-bounds.ts';

export interface StandardSchemaOptions {
  /** The language of the messages. Defaults to English. */
  readonly locale?: string | undefined;
  /** Reads the input as a person types in `locale`. Without it, the input is in wire format, as a form sends it. */
  readonly readByLocale?: boolean | undefined;
  /** For your own messages and labels. Without it, the shipped catalogs are used. */
  readonly translator?: Translator | undefined;
  readonly strict?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

/** A problem with its sentence. A form that gets it words it anew, in its own language. */
export interface StandardIssue extends Problem {
  readonly message: string;
}

type StandardResult<TOutput> =
  { readonly value: TOutput; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of Standard Schema. */
export interface StandardSchema<TInput, TOutput> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => StandardResult<TOutput> | Promise<StandardResult<TOutput>>;
    readonly types?: { readonly input: TInput; readonly output: TOutput } | undefined;
  };
}

/**
 * A schema for tRPC, Hono, oRPC and whatever else takes a Standard Schema. It answers as `validate` does, limits and
 * exact checks included. Its answer is a promise for an async schema, and while a catalog is loading.
 *
 * @example
 * t.procedure.input(toStandardSchema(Order)).mutation(({ input }) => save(input));
 */
export function toStandardSchema<TSchema extends Schema>(
  schema: TSchema,
  options: StandardSchemaOptions = {},
): StandardSchema<v.InferInput<TSchema>, v.InferOutput<TSchema>> {
  type Validated = StandardResult<v.InferOutput<TSchema>>;
  const { locale = 'en', readByLocale, translator = shippedTranslator(), strict, limits } = options;
  const reading = { locale: readByLocale ? locale : '', strict, limits };
  const toIssue = (problem: Problem) => ({
    message: translator.translate(problem, { locale, wire: !readByLocale }).message,
    ...problem,
  });
  const answer = (result: Result<v.InferOutput<TSchema>>): Validated | Promise<Validated> => {
    if (result.ok) return { value: result.value };
    const refusal = () => ({ issues: withinBounds(result.problems).map(toIssue) });
    return translator.load(locale)?.then(refusal) ?? refusal();
  };
  const check = assertSchema(schema).async
    ? (input: unknown) => validateAsync(schema, input, reading).then(answer)
    : // A schema that is not async is a `GenericSchema`.
      (input: unknown) => answer(validate(schema as v.GenericSchema, input, reading));
  return { '~standard': { version: 1, vendor: 'formglot', validate: check } };
}
