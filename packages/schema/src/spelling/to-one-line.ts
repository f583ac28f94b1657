import { toAsciiDigits } from './to-ascii-digits.ts';

/**
 * Trimmed text with ASCII digits. Empty if it has a tab or a line break inside: `1⇥234` is two cells of a spreadsheet,
 * and no one value.
 */
export function toOneLine(text: string): string {
  const line = toAsciiDigits(text).trim();
  return /[\p{Cc}\u2028\u2029]/u.test(line) ? '' : line;
}
