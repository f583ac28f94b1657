import type { Translator } from '@formglot/messages';
import { type Limits, type Problem, type Result, type Schema, validate, validateAsync } from '@formglot/schema';
import { assertSchema } from '@formglot/schema/internal.ts';
import type * as v from 'valibot';
import { shippedTranslator } from './request-language.ts';
import { withinBounds } from './within-bounds.ts';

/** Options of `toStandardSchema`: the language of its messages, and how it reads input. */
export interface StandardSchemaOptions {
  /** The language of the messages. Defaults to English. */
  readonly locale?: string | undefined;
  /** Reads the input as a person types in `locale`. Without it, the input is in wire format, as a form sends it. */
  readonly readByLocale?: boolean | undefined;
  /** For your own messages and labels. Without it, the shipped catalogs are used. */
  readonly translator?: Translator | undefined;
  /** Accept only values that need no conversion. A field's own setting wins. */
  readonly strict?: boolean | undefined;
  /** Bounds on the size of the input, in place of the default ones. */
  readonly limits?: Partial<Limits> | undefined;
}

/**
 * An issue from `toStandardSchema`: a problem with its translated `message`. A form that receives it translates it
 * again, into its own language.
 */
export interface StandardIssue extends Problem {
  readonly message: string;
}

type StandardResult<TOutput> =
  { readonly value: TOutput; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** What `toStandardSchema` returns: a validator in version 1 of the Standard Schema interface. */
export interface StandardSchema<TInput, TOutput> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => StandardResult<TOutput> | Promise<StandardResult<TOutput>>;
    readonly types?: { readonly input: TInput; readonly output: TOutput } | undefined;
  };
}

/**
 * Adapts a schema for tRPC, Hono, oRPC or anything else that takes a Standard Schema. It checks as `validate` does,
 * limits included, and its issues have translated messages. Its result is a promise for an async schema, and while a
 * catalog is loading.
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
