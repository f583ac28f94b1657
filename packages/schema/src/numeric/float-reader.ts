import { type FieldReader, Refusal } from '../fields/define-field.ts';
import { readFinite } from '../fields/number.ts';

/** The limit of `float32` is its largest value as it is usually printed, which is a little above the exact one. */
export const FLOAT_LIMITS = { float16: 65_504, float32: 3.4028235e38, float64: 1.7976931348623157e308 } as const;

export type FloatKind = keyof typeof FLOAT_LIMITS;

export function floatReader(kind: FloatKind): FieldReader<number> {
  const max = FLOAT_LIMITS[kind];
  return (input, config, strict) => {
    const value = readFinite(input, config, strict);
    if (value instanceof Refusal) return value;
    if (value < -max) return new Refusal('greater_than_equal', { ge: -max });

    return value > max ? new Refusal('less_than_equal', { le: max }) : value;
  };
}
