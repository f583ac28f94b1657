import { readPercent } from '../spelling/read-percent.ts';
import { writeNumber } from '../spelling/write-number.ts';
import { isMultipleOf } from './decimal-math.ts';
import {
  defineField,
  type FieldOptions,
  type FieldSchema,
  type FieldTraits,
  Refusal,
  type Typed,
} from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';

/**
 * A field for a percentage, with or without the `%`. It gives the number as it was typed, not divided by 100.
 *
 * @example
 * f.validate(v.pipe(f.percent(), v.maxValue(100)), '12,5 %', { locale: 'de' }); // value: 12.5
 */
export function percent(options?: FieldOptions): FieldSchema<Typed<number>, number> {
  const traits: FieldTraits = {
    kind: 'percent',
    spelling: defineSpelling(readPercent, writeNumber),
    checks: { multiple_of: isMultipleOf },
    input: { inputMode: 'decimal', autoComplete: 'off', dir: 'ltr' },
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    const isTyped = !strict && (typeof input === 'string' || typeof input === 'bigint');
    const value = isTyped ? Number(readPercent(`${input}`, locale, limits?.spelling)) : input;
    // JSON has no negative zero.
    return typeof value === 'number' && Number.isFinite(value) ? value || 0 : new Refusal('percent_parsing');
  });
}
