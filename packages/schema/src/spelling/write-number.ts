import { isMarkDisputed } from './is-mark-disputed.ts';
import { numberSymbols } from './number-symbols.ts';
import { toDecimal } from './to-decimal.ts';

/** A number or its wire spelling as the locale writes it, with its trailing zeros and without grouping. */
export function writeNumber(value: unknown, locale?: string): string | undefined {
  let wire = toDecimal(value);
  const symbols = numberSymbols(locale);
  // `1.234` is not read where the locale's marks are in doubt. With a zero in front it has one reading.
  if (isMarkDisputed(locale)) wire = wire?.replace(/^-?(?=[1-9]\d{0,2}\.\d{3}$)/, (sign) => `${sign}0`);
  if (!wire || !symbols) return wire;
  return wire.replace(/./g, (char) => symbols.digits[+char] ?? (char === '-' ? symbols.minus : symbols.decimal));
}
