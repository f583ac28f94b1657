import { readNumber } from '../spelling/read-number.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { type DecimalOptions, decimalLimits } from './decimal-limits.ts';
import { defineField, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { NUMBER_SPELLING } from './number-spelling.ts';

/**
 * A field for an exact number. It reads the number as the locale writes it, and gives it as a string, so nothing is
 * rounded and trailing zeros stay.
 *
 * @example
 * f.validate(f.decimal({ places: 2, min: 0 }), '1.234,50', { locale: 'de' }); // value: '1234.50'
 */
export function decimal(options: DecimalOptions = {}): FieldSchema<Typed<number>, string> {
  const { checks, refuse } = decimalLimits('decimal', options);
  const { strict: _, ...constraints } = options;
  const traits = { kind: 'decimal', constraints, spelling: NUMBER_SPELLING, checks };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    const isText = typeof input === 'string';
    if (!isText && (strict || (typeof input !== 'number' && typeof input !== 'bigint')))
      return new Refusal('decimal_type');
    if (input === Infinity || input === -Infinity) return new Refusal('finite_number');
    const wire = isText && !strict ? readNumber(input, locale, limits?.spelling) : toDecimal(input, limits?.spelling);
    if (!wire || (strict && wire !== input)) return new Refusal('decimal_parsing');
    return refuse(wire) ?? wire;
  });
}
