import type * as v from 'valibot';
import type { Inspection } from '../describe/inspect.ts';
import { ownConfig } from '../engine/language.ts';
import type { QuickRead } from '../engine/quick.ts';
import { type Config, createIssue, createSchema, type Dataset, type Node, typeOfField } from '../engine/valibot.ts';
import { isBlank } from '../is-blank.ts';
import type { JsonValue, Params } from '../problem.ts';

/** What any field takes besides its own kind of value: the text of an input, or nothing. */
export type Typed<TValue> = TValue | string | null | undefined;

/** The valibot schema that a field such as `text()` or `date()` returns. It accepts `TInput` and gives `TOutput`. */
export interface FieldSchema<TInput, TOutput> extends v.BaseSchema<TInput, TOutput, v.BaseIssue<unknown>> {
  readonly type: 'field';
  /** What forms and `describe` know of the field, such as its kind and its options. */
  readonly field: FieldTraits;
}

/** The options that every field takes. */
export interface FieldOptions {
  /** Accept only values that need no conversion: `7`, but not `'7'`. It wins over the `strict` of `validate`. */
  readonly strict?: boolean;
}

/** How a field's values are written in a locale. A form holds wire format, and uses this at its text inputs. */
export interface Spelling {
  /** The wire spelling of what was typed, whatever the field's limits. `undefined` if it cannot be read. */
  readonly read: (text: string, locale: string) => string | undefined;
  /** A wire value as the locale writes it, such that `read` gives it back. `undefined` if it is no such value. */
  readonly write: (value: unknown, locale: string) => string | undefined;
}

/** The control that fits a field: its type, and attributes by their names in React. */
export interface InputHints {
  readonly type?: 'tel' | 'textarea';
  readonly inputMode?: 'numeric' | 'decimal' | 'tel';
  readonly autoComplete?: string;
  readonly autoCapitalize?: 'characters';
  readonly spellCheck?: boolean;
  /** On a right-to-left page, groups of digits would otherwise show in reverse order. */
  readonly dir?: 'ltr';
}

/** Whether a value meets an action's requirement. */
export type ExactTest = (value: unknown, requirement: unknown) => boolean;

/** What the rest of the toolkit knows of a field. It stays on the schema through `v.pipe`. */
export interface FieldTraits {
  /** The name of the field's function: `text`, `decimal`, `dateTime`. */
  readonly kind: string;
  /** The field's options as JSON, for `describe`. */
  readonly constraints?: Readonly<Record<string, JsonValue | undefined>>;
  readonly choices?: readonly (string | number | boolean)[];
  readonly spelling?: Spelling;
  readonly input?: InputHints;
  /** For a field that shows an example before anything is typed: one that the whole schema takes, in wire format. */
  readonly example?: (found: Inspection) => string | null;
  /** By valibot action type: an exact test that `validate` uses in place of the action's own. */
  readonly checks?: Readonly<Record<string, ExactTest>>;
  /** The value when nothing was entered. Without one, the field is `missing`. */
  readonly whenBlank?: JsonValue;
  /** Input that is blank for this field alone, as an empty list is for files. */
  readonly isEmpty?: (input: unknown) => boolean;
  /** The output as wire JSON, where it is not JSON already. */
  readonly dump?: (value: unknown) => unknown;
}

/** What a `FieldReader` returns in place of a value: the code and parameters of the problem. */
export class Refusal {
  readonly code: string;
  readonly params: Params | undefined;

  constructor(code: string, params?: Params) {
    this.code = code;
    this.params = params;
  }
}

/** Reads input that is not blank. `strict` is already settled between the field and the call. */
export type FieldReader<TOutput> = (input: unknown, config: Omit<Config, 'lang'>, strict: boolean) => TOutput | Refusal;

/** Reads in the spare locale what is not in wire format. `1.250` is wire format, also where a whole number is wanted. */
function readInEither<TOutput>(
  read: FieldReader<TOutput>,
  input: unknown,
  config: Config,
  strict: boolean,
): TOutput | Refusal {
  const value = read(input, config, strict);
  const locale = config.spareLocale;
  const isUnread = locale && value instanceof Refusal && value.code.endsWith('_parsing') && Number.isNaN(Number(input));
  return isUnread ? read(input, { ...config, locale }, strict) : value;
}

/** Makes a valibot schema from a reader. */
export function defineField<TInput, TOutput>(
  field: FieldTraits,
  options: FieldOptions | undefined,
  read: FieldReader<TOutput>,
): FieldSchema<TInput, TOutput> {
  function run(this: Node, dataset: Dataset, config: Config): Dataset {
    const input = dataset.value;
    const strict = options?.strict ?? config.strict ?? false;
    const value =
      isBlank(input) || field.isEmpty?.(input)
        ? ((strict ? undefined : field.whenBlank) ?? new Refusal('missing'))
        : readInEither(read, input, ownConfig(config, dataset), strict);
    dataset.wasRead ||= !!field.spelling;
    dataset.typed = !(value instanceof Refusal);
    if (value instanceof Refusal)
      dataset.issues = [createIssue(this, input, config, { code: value.code, params: value.params })];
    else dataset.value = value;
    return dataset;
  }
  const quick: QuickRead = (input, config) => {
    if (typeof input === 'object' || isBlank(input)) return undefined;
    const value = read(input, config, options?.strict ?? config.strict ?? false);
    return value instanceof Refusal ? undefined : value;
  };
  const parts = { reference: defineField, expects: field.kind, field, run: Object.assign(run, { quick }) };
  return createSchema(Object.assign(parts, typeOfField(field)));
}
