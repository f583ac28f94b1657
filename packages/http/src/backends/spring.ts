import { isRecord } from '../is-record.ts';
import { worded } from './faults/worded.ts';
import { type Entry, findEntries } from './find-in.ts';
import type { RawError, ReaderContext } from './reader.ts';
import { beanValidationSentence } from './sentences/bean-validation-sentence.ts';

const between = (noun: string) => (max: unknown, min: unknown) => `${noun}must be between ${min} and ${max}`;
const than = (side: string) => (isInclusive: unknown, limit: unknown) =>
  `must be ${side} than ${isInclusive ? 'or equal to ' : ''}${limit}`;

/**
 * Each constraint's English default message, from its attributes in the order of their names. Reading that gives the
 * code, whatever the message that was sent says, and in whichever language.
 */
const DEFAULTS: readonly [RegExp, string | ((...attributes: unknown[]) => string)][] = /* @__PURE__ */ (() => [
  [/^(Not(Null|Blank|Empty)|required)$/, 'must not be empty'],
  [/^Null$/, 'must be null'],
  [/^AssertTrue$/, 'must be true'],
  [/^Email$/, 'must be a well-formed email address'],
  [/^URL$/, 'must be a valid URL'],
  [/^Past/, 'must be a past date'],
  [/^Future/, 'must be a future date'],
  [/^UniqueElements$/, 'must only contain unique elements'],
  [/^CreditCardNumber$/, 'invalid credit card number'],
  [/^Positive$/, 'must be greater than 0'],
  [/^PositiveOrZero$/, 'must be greater than or equal to 0'],
  [/^Negative$/, 'must be less than 0'],
  [/^NegativeOrZero$/, 'must be less than or equal to 0'],
  [/^Min$/, (limit) => than('greater')(true, limit)],
  [/^Max$/, (limit) => than('less')(true, limit)],
  [/^DecimalMin$/, than('greater')],
  [/^DecimalMax$/, than('less')],
  [/^(Size|Length)$/, between('size ')],
  [/^Range$/, between('')],
  [/^Digits$/, (places, whole) => `numeric value out of bounds (<${whole} digits>.<${places} digits> expected)`],
  [/^Pattern$/, (_flags, pattern) => `must match "${pattern}"`],
])();

function isError({ defaultMessage, objectName, codes }: Entry): boolean {
  return defaultMessage !== undefined && (typeof objectName === 'string' || Array.isArray(codes));
}

function readError(entry: Entry, { valueAt }: ReaderContext): RawError {
  const { code = [entry.codes].flat().at(-1), defaultMessage = entry.message } = entry;
  // The first argument names the field. A text among the others comes wrapped, as the field's name does.
  const [subject, ...attributes] = [entry.arguments]
    .flat()
    .map((given) => (isRecord(given) ? given.defaultMessage : given));
  // The error of a method's parameter has no `field`.
  const field = entry.field ?? (entry.objectName === undefined ? subject : undefined);
  const name = typeof field === 'string' && field ? field : undefined;
  const value = entry.rejectedValue ?? valueAt({ name });
  const meaning = DEFAULTS.find(([codes]) => codes.test(`${code}`))?.[1];
  const known = beanValidationSentence(typeof meaning === 'function' ? meaning(...attributes) : meaning, value);
  // A failed conversion's message is an exception's, with the input in it.
  const stock = beanValidationSentence(defaultMessage, value) ?? (entry.bindingFailure ? {} : undefined);
  return {
    name,
    ...(stock ?? worded(defaultMessage, undefined, { code: known?.code, params: known?.params })),
  };
}

/** Reads Spring's `FieldError`s and `ObjectError`s, in Spring Boot's error body or in a `ProblemDetail`. */
export function readSpring(body: unknown, context: ReaderContext): RawError[] | undefined {
  return findEntries(body, isError)?.map((entry) => readError(entry, context));
}
