import { isMultipleOf } from '../fields/decimal-math.ts';
import { defineField, type FieldOptions, type FieldSchema, type Typed } from '../fields/define-field.ts';
import { NUMBER_SPELLING } from '../fields/number-spelling.ts';
import { FLOAT_LIMITS, type FloatKind, floatReader } from './float-reader.ts';

type Float = FieldSchema<Typed<number>, number>;

function sizedFloat(kind: FloatKind, options?: FieldOptions): Float {
  const constraints = { min: -FLOAT_LIMITS[kind], max: FLOAT_LIMITS[kind] };
  const traits = { kind, constraints, spelling: NUMBER_SPELLING, checks: { multiple_of: isMultipleOf } };
  return defineField(traits, options, floatReader(kind));
}

/**
 * A field for a number within ±65,504, read as the locale writes it. It is not rounded to half precision.
 *
 * @example
 * f.validate(f.float16(), '0,1', { locale: 'de' }); // value: 0.1
 */
export function float16(options?: FieldOptions): Float {
  return sizedFloat('float16', options);
}

/**
 * A field for a number within ±3.4028235e38, read as the locale writes it. It is not rounded to single precision.
 *
 * @example
 * f.validate(f.float32(), '0,1', { locale: 'de' }); // value: 0.1
 */
export function float32(options?: FieldOptions): Float {
  return sizedFloat('float32', options);
}

/**
 * A field for any finite number of double precision, read as the locale writes it.
 *
 * @example
 * f.validate(f.float64(), '1.5e300'); // value: 1.5e300
 */
export function float64(options?: FieldOptions): Float {
  return sizedFloat('float64', options);
}
