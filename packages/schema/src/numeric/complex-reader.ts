import { hasField, isFields } from '../engine/object.ts';
import { type FieldReader, Refusal } from '../fields/define-field.ts';
import { type FloatKind, floatReader } from './float-reader.ts';
import { splitComplex } from './split-complex.ts';

// An interface would not count as a `JsonValue`.
/** The output of `complex`: a number's real part `re` and its imaginary part `im`. */
export type Complex = { re: number; im: number };

function partsOf(input: unknown, strict: boolean): readonly unknown[] | undefined {
  if (isFields(input) && (strict || hasField(input, 're'))) return [input.re, input.im];
  if (strict) return undefined;
  if (isFields(input)) return [input.real, input.imag];
  if (Array.isArray(input)) return input.length === 2 ? input : undefined;
  return [input, 0];
}

/** `kind` is the size of each part. */
export function complexReader(kind: FloatKind): FieldReader<Complex> {
  const readFloat = floatReader(kind);
  const reword = (refusal: Refusal) =>
    refusal.code.startsWith('float_')
      ? new Refusal(refusal.code === 'float_type' ? 'complex_type' : 'complex_str_parsing')
      : refusal;
  return (input, config, strict) => {
    const isText = typeof input === 'string' && !strict;
    const parts = isText
      ? splitComplex(input, config.locale, config.limits?.spelling)?.map(Number)
      : partsOf(input, strict);
    if (!parts) return new Refusal(isText ? 'complex_str_parsing' : 'complex_type');
    const re = readFloat(parts[0], config, strict);
    if (re instanceof Refusal) return reword(re);
    const im = readFloat(parts[1], config, strict);
    return im instanceof Refusal ? reword(im) : { re, im };
  };
}
