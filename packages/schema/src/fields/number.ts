import { isPlainNumber } from '../spelling/is-plain-number.ts';
import { readNumber } from '../spelling/read-number.ts';
import { isMultipleOf } from './decimal-math.ts';
import {
  defineField,
  type FieldOptions,
  type FieldReader,
  type FieldSchema,
  Refusal,
  type Typed,
} from './define-field.ts';
import { NUMBER_SPELLING } from './number-spelling.ts';

export const readFinite: FieldReader<number> = (input, { locale, limits }, strict) => {
  if (!strict && typeof input === 'string' && isPlainNumber(input, limits?.spelling)) return +input;
  let value = input;
  if (!strict && (typeof input === 'string' || typeof input === 'bigint')) {
    const wire = readNumber(`${input}`, locale, limits?.spelling);
    if (!wire) return new Refusal('float_parsing');
    value = +wire;
  }
  if (typeof value !== 'number') return new Refusal('float_type');
  // JSON has no negative zero.
  return Number.isFinite(value) ? value || 0 : new Refusal('finite_number');
};

/**
 * A field for a finite number, read as the locale writes it. It gives a JavaScript number; use `decimal` or `money`
 * where every digit must be kept.
 *
 * @example
 * f.validate(f.number(), '1.234,5', { locale: 'de' }); // value: 1234.5
 */
export function number(options?: FieldOptions): FieldSchema<Typed<number>, number> {
  const traits = { kind: 'number', spelling: NUMBER_SPELLING, checks: { multiple_of: isMultipleOf } };
  return defineField(traits, options, readFinite);
}
