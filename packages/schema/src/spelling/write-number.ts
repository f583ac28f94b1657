import { numberSymbols } from './number-symbols.ts';
import { toDecimal } from './to-decimal.ts';

/** A number or its wire spelling as the locale writes it, with its trailing zeros and without grouping. */
export function writeNumber(value: unknown, locale?: string): string | undefined {
  const wire = toDecimal(value);
  const symbols = numberSymbols(locale);
  if (!wire || !symbols) return wire;
  return wire.replace(/./g, (char) => symbols.digits[+char] ?? (char === '-' ? symbols.minus : symbols.decimal));
}
