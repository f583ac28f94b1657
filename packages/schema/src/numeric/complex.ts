import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from '../fields/define-field.ts';
import { defineSpelling } from '../fields/define-spelling.ts';
import { writeNumber } from '../spelling/write-number.ts';
import { type Complex, complexReader } from './complex-reader.ts';
import { splitComplex } from './split-complex.ts';

type Part = number | string;

/** What `complex` accepts besides text: a real number, or the real and imaginary parts as a pair or an object. */
export type ComplexInput = number | readonly [Part, Part] | { re: Part; im: Part } | { real: Part; imag: Part };

function join([re, im]: readonly [Part, Part], locale?: string): string | undefined {
  const real = writeNumber(re, locale);
  const imaginary = writeNumber(im, locale);
  return real && imaginary && `${real}${`${im}`.startsWith('-') ? '' : '+'}${imaginary}j`;
}

function read(text: string, locale?: string): string | undefined {
  const parts = splitComplex(text, locale);
  return parts && join(parts);
}

function write(value: unknown, locale: string): string | undefined {
  const number = complexReader('float64')(value, {}, false);
  return number instanceof Refusal ? undefined : join([number.re, number.im], locale);
}

/**
 * A field for a complex number. It reads text such as `1+2j` or `(1+2i)`, a real number, `[re, im]`, `{ re, im }` or
 * `{ real, imag }`, and gives `{ re, im }`.
 *
 * @example
 * f.validate(f.complex(), '1,5-2i', { locale: 'de' }); // value: { re: 1.5, im: -2 }
 */
export function complex(options?: FieldOptions): FieldSchema<Typed<ComplexInput>, Complex> {
  return defineField(
    { kind: 'complex', constraints: {}, spelling: defineSpelling(read, write) },
    options,
    complexReader('float64'),
  );
}
