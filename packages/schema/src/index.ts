export { describe } from './describe/describe.ts';
export type { Constraints, Description } from './describe/description.ts';
export { toJsonSchemaInput } from './describe/to-json-schema-input.ts';
export type { Schema } from './engine/valibot.ts';
export type { FieldName, FieldValue } from './field-name.ts';
export { boolean } from './fields/boolean.ts';
export { cardNumber } from './fields/card-number.ts';
export { choice } from './fields/choice.ts';
export { type DateOptions, date } from './fields/date.ts';
export { type DateTimeOptions, dateTime } from './fields/date-time.ts';
export { decimal } from './fields/decimal.ts';
export type { DecimalOptions } from './fields/decimal-limits.ts';
export type { FieldOptions, FieldSchema } from './fields/define-field.ts';
export { type DurationOptions, duration } from './fields/duration.ts';
export { email } from './fields/email.ts';
export { type FileOptions, type FileSchema, file } from './fields/file.ts';
export { iban } from './fields/iban.ts';
export { integer } from './fields/integer.ts';
export { type IpOptions, ip } from './fields/ip.ts';
export { ipInterface } from './fields/ip-interface.ts';
export { type ListSchema, list } from './fields/list.ts';
export { mac } from './fields/mac.ts';
export { type MoneyOptions, money } from './fields/money.ts';
export { number } from './fields/number.ts';
export { percent } from './fields/percent.ts';
export { type TextOptions, text } from './fields/text.ts';
export { type TimeOptions, time } from './fields/time.ts';
export { type UrlOptions, url } from './fields/url.ts';
export { type UuidOptions, uuid } from './fields/uuid.ts';
export { FormglotError, type MisuseCode } from './formglot-error.ts';
export type { Limits } from './limits.ts';
export type { Dtype } from './numeric/codecs.ts';
export { type ComplexInput, complex } from './numeric/complex.ts';
export type { Complex } from './numeric/complex-reader.ts';
export {
  type NdArray,
  type NdArrayInput,
  type NdArrayOptions,
  type NdArraySchema,
  ndarray,
} from './numeric/ndarray.ts';
export { float16, float32, float64 } from './numeric/sized-floats.ts';
export { int8, int16, int32, int64, uint8, uint16, uint32, uint64 } from './numeric/sized-integers.ts';
export { type Path, toFieldName, toPath } from './path.ts';
export { alias } from './policies/alias.ts';
export { type ByKeySchema, byKey } from './policies/by-key.ts';
export { type CoerceOptions, coerce } from './policies/coerce.ts';
export type { CoercedSchema } from './policies/coerced-schema.ts';
export { type LenientSchema, lenient } from './policies/lenient.ts';
export { type NullableSchema, nullable } from './policies/nullable.ts';
export { type OptionalSchema, optional } from './policies/optional.ts';
export { type Handler, type WrapSchema, wrap } from './policies/wrap.ts';
export { type Fault, type Hints, type JsonValue, type Params, type Problem, problem } from './problem.ts';
export { check } from './rules/check.ts';
export { type RemoteContext, type RemoteOptions, remote } from './rules/remote.ts';
export { type RuleOptions, rule } from './rules/rule.ts';
export type { Verdict } from './rules/verdict.ts';
export { type DumpOptions, dump } from './tools/dump.ts';
export { type Difference, roundTrip } from './tools/round-trip.ts';
export { validated } from './tools/validated.ts';
export { type Result, type ValidateOptions, validate, validateAsync } from './validate.ts';
export { ValidationError } from './validation-error.ts';
