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

/** A number within ±65,504, read by locale. It is not rounded to half precision. */
export function float16(options?: FieldOptions): Float {
  return sizedFloat('float16', options);
}

/** A number within ±3.4028235e38, read by locale. It is not rounded to single precision. */
export function float32(options?: FieldOptions): Float {
  return sizedFloat('float32', options);
}

/** A finite number, read by locale. */
export function float64(options?: FieldOptions): Float {
  return sizedFloat('float64', options);
}
