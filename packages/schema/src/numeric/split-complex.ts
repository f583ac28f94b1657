import { DEFAULT_LIMITS } from '../limits.ts';
import { readNumber } from '../spelling/read-number.ts';
import { toOneLine } from '../spelling/to-one-line.ts';

/** The last sign that is not an exponent's starts the imaginary part. */
const WITH_UNIT = /^(?:(.*)(?<!e)([+-]))?(.*)[ij]$/is;

/** The real and imaginary parts of `1+2j`, `(1-2i)`, `-j` or `3`, each as `readNumber` gives it. */
export function splitComplex(
  text: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): [re: string, im: string] | undefined {
  if (text.length > limit) return undefined;
  const plain = toOneLine(text).replace(/[\p{Pd}−]/gu, '-');
  const inner = /^\((.*)\)$/s.exec(plain)?.[1]?.trim();
  const body = inner ?? plain;
  const [hasUnit, real = '', sign = '', size = ''] = /[ij]$/i.test(body) ? (WITH_UNIT.exec(body) ?? []) : [];
  // `(1,2)` is how C++ and Fortran print 1+2j, so it must not be read as 1.2.
  if (!hasUnit && inner?.includes(',')) return undefined;
  const re = readNumber(hasUnit ? real.trim() || '0' : body, locale, limit);
  const im = hasUnit ? readNumber(sign + (size.trim() || '1'), locale, limit) : '0';
  return re && im ? [re, im] : undefined;
}
