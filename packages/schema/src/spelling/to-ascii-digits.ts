import { toPlainText } from './to-plain-text.ts';

const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode keeps each set of decimal digits in a run from 0 to 9, and some runs follow each other. */
function digitValue(digit: string): number {
  if (HAN_DIGITS.includes(digit)) return HAN_DIGITS.indexOf(digit);
  const point = digit.codePointAt(0) ?? 0;
  let start = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return (point - start) % 10;
}

/** Plain text with the digits of every script as 0 to 9. Superscripts and fractions stay: `2²` is not 22. */
export function toAsciiDigits(text: string): string {
  return toPlainText(text)
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/(?!\d)[\p{Nd}〇一二三四五六七八九]/gu, (digit) => `${digitValue(digit)}`);
}
