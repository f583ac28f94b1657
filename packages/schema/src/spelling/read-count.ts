import { readNumber } from './read-number.ts';
import { toDecimal } from './to-decimal.ts';
import { toOneLine } from './to-one-line.ts';

/** One mark, with three or more zeros after it. */
const ROUND = /^\D*\d+\D0{3,}$/;

/**
 * Reads as `readNumber` does, for a field that takes only whole numbers. Nobody gives a count three decimals, so German
 * `10,000` and English `25.000` or `1,0000` may well be thousands, and are not read. In wire format `25.000` is 25.
 */
export function readCount(text: string, locale?: string, limit?: number): string | undefined {
  const wire = readNumber(text, locale, limit);
  if (!wire?.endsWith('000') || !/^-?[1-9]\d*\.0+$/.test(wire)) return wire;
  const line = toOneLine(text);
  return ROUND.test(line) && (locale || !toDecimal(line, limit)) ? undefined : wire;
}
