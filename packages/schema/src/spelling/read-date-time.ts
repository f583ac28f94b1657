import { DEFAULT_LIMITS } from '../limits.ts';
import { readDate } from './read-date.ts';
import { readIsoTime, readSpelledTime } from './read-time.ts';
import { timeSpelling } from './time-spellings.ts';
import { toAsciiDigits } from './to-ascii-digits.ts';

const ISO = /^(\d{4}-\d\d-\d\d)([T_ ])(.+)$/i;
/** Where a date may end and a time begin, or the reverse: anywhere but inside a number, a run of them or a cased word. */
const SEAM = /(?<!\d[.:]?(?=\d)|\d(?=[.:]\d)|\p{Lowercase}(?=\p{Lowercase})|\p{Uppercase}(?=\p{Cased}))(?=\S)/gu;
/** No locale prints more. Each seam is tried, so the cost would otherwise grow with the square of the length. */
const LONGEST = 200;

/** The readings of each pair of a date and a time. */
function readPairs(pairs: readonly (readonly [string, string])[], locale?: string): Set<string> {
  const readings = new Set<string>();
  for (const [dateText, timeText] of pairs) {
    const time = readSpelledTime(timeText, locale);
    // A date is also read with a midnight behind it, which here would be a second time.
    const day = time && !/\d:\d/.test(dateText) && readDate(dateText.replace(/[\s,،:]+$/, ''), locale);
    if (day) readings.add(`${day}T${time}`);
  }
  return readings;
}

/**
 * Reads a date as `readDate` does with a time as `readTime` does, and gives them joined by `T`, or `undefined`. The day
 * need not exist: ask `isIsoDateTime`.
 */
export function readDateTime(
  input: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): string | undefined {
  if (input.length > limit) return undefined;
  const text = toAsciiDigits(input).trim();
  const [, date, mark, rest = ''] = ISO.exec(text) ?? [];
  const time = date && readIsoTime(rest);
  // No locale prints a `T`, so with one the order is ISO's in Kyrgyz too.
  const day = time && readDate(mark === ' ' ? date : `${date}T00:00`, locale);
  if (day) return `${day}T${time}`;
  if (text.length > LONGEST) return undefined;
  const pairs = Array.from(text.matchAll(SEAM), ({ index }) => [text.slice(0, index), text.slice(index)] as const);
  let readings = readPairs(pairs, locale);
  if (!readings.size && timeSpelling(locale).mayLead) {
    readings = readPairs(
      pairs.map(([before, after]) => [after, before]),
      locale,
    );
  }
  return readings.size === 1 ? [...readings][0] : undefined;
}
