import { isPlainNumber } from '../spelling/is-plain-number.ts';
import { readCount } from '../spelling/read-count.ts';
import { isMultipleOf } from './decimal-math.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { INTEGER_SPELLING } from './integer-spelling.ts';

/**
 * A field for a whole number, read as the locale writes it. `180.0` counts as whole. A number beyond JavaScript's safe
 * integers is refused rather than rounded; `int64` takes those.
 *
 * @example
 * f.validate(f.integer(), '1.200', { locale: 'de' }); // value: 1200
 */
export function integer(options?: FieldOptions): FieldSchema<Typed<number>, number> {
  const traits = { kind: 'integer', spelling: INTEGER_SPELLING, checks: { multiple_of: isMultipleOf } };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    if (!strict && typeof input === 'string' && isPlainNumber(input, limits?.spelling) && Number.isInteger(+input))
      return +input;
    let value: number;
    if (typeof input === 'number') {
      if (!Number.isInteger(input)) return new Refusal(Number.isFinite(input) ? 'int_from_float' : 'finite_number');
      value = input;
    } else if (!strict && (typeof input === 'string' || typeof input === 'bigint')) {
      const wire = readCount(`${input}`, locale, limits?.spelling);
      // The text is asked, since a float would lose a small enough fraction.
      if (!wire || /\.0*[1-9]/.test(wire)) return new Refusal('int_parsing');
      value = +wire;
    } else return new Refusal('int_type');
    return Number.isSafeInteger(value) ? value || 0 : new Refusal('int_parsing_size');
  });
}
