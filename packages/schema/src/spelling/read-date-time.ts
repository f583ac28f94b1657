import { DEFAULT_LIMITS } from '../limits.ts';
import type { DayRange } from './choose-century.ts';
import { isBeyondZones, mayBeEndTime } from './may-be-end-time.ts';
import { readDate } from './read-date.ts';
import { readCompactTime, readIsoTime, readSpelledTime } from './read-time.ts';
import { foldTimeWords, timeSpelling } from './time-spellings.ts';
import { toOneLine } from './to-one-line.ts';

const ISO = /^(\d{4}-\d\d-\d\d)([T_ ])(.+)$/i;
/** Where a date may end and a time begin, or the reverse: anywhere but inside a number, a run of them or a cased word. */
const SEAM = /(?<!\d[.:]?(?=\d)|\d(?=[.:]\d)|\p{Lowercase}(?=\p{Lowercase})|\p{Uppercase}(?=\p{Cased}))(?=\S)/gu;
/** No locale prints more. Each seam is tried, so the cost would otherwise grow with the square of the length. */
const LONGEST = 200;
/** Where the time comes first: what is left of `pm 2–4 March 10` after `pm 2`. */
const STARTS_WITH_HOUR = /^\p{Pd}\d(?!.*\d{4})/u;

/** Whether a date's last number may be the hour at which a span starts: `4 March 10-11am`, `4 mars 14 à 16h`. */
function endsWithHour(dateText: string, timeText: string, locale?: string): boolean {
  const [, hour, rest = ''] = /(?<![\d'’./-])(\d\d?)([^\d\p{L}]*)$/u.exec(dateText) ?? [];
  if (!hour || +hour > 24 || /\d{4}/.test(dateText)) return false;
  const joint = rest + timeText.split(/\d/)[0];
  const { leading } = timeSpelling(locale);
  const words = foldTimeWords(joint).split(' ');
  return /[\p{Pd}−/&]/u.test(joint) || words.some((word) => word && leading.get(word)?.role === 'link');
}

/** A time such as `0930` looks like a year, so it is read only straight after a date that has its own in full. */
function readTimeAfter(dateText: string, timeText: string, locale?: string): string | undefined {
  const mayBeCompact = /\d{4}/.test(dateText) && /[^\s\p{Pd}−]\s$/u.test(dateText) && /^\d{4}/.test(timeText);
  return readSpelledTime(timeText, locale) ?? (mayBeCompact ? readCompactTime(timeText, locale) : undefined);
}

/** `2026-03-04 09:00-10:00` is a span when a person types it. With a `T` it comes from a program. */
function isSpan(mark: string | undefined, time: string, locale?: string): boolean {
  if (mark !== ' ') return !!locale && isBeyondZones(time);
  return locale ? mayBeEndTime(time, false) : isBeyondZones(time);
}

/** The readings of each pair of a date and a time. */
function readPairs(pairs: readonly (readonly [string, string])[], locale?: string, range?: DayRange): Set<string> {
  const readings = new Set<string>();
  for (const [dateText, timeText] of pairs) {
    const time = readTimeAfter(dateText, timeText, locale);
    // A date is also read with a midnight behind it, which here would be a second time.
    if (!time || /\d:\d/.test(dateText)) continue;
    if (STARTS_WITH_HOUR.test(dateText) || endsWithHour(dateText, timeText, locale)) continue;
    const day = readDate(dateText.replace(/[\s,،:]+$/, ''), locale, undefined, range);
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
  range?: DayRange,
): string | undefined {
  if (input.length > limit) return undefined;
  const text = toOneLine(input);
  const [, date, mark, rest = ''] = ISO.exec(text) ?? [];
  const time = date && readIsoTime(rest);
  if (time && isSpan(mark, time, locale)) return undefined;
  // No locale prints a `T`, so with one the order is ISO's in Kyrgyz too.
  const day = time && readDate(mark === ' ' ? date : `${date}T00:00`, locale);
  if (day) return `${day}T${time}`;
  if (text.length > LONGEST) return undefined;
  const pairs = Array.from(text.matchAll(SEAM), ({ index }) => [text.slice(0, index), text.slice(index)] as const);
  let readings = readPairs(pairs, locale, range);
  if (!readings.size && timeSpelling(locale).mayLead) {
    readings = readPairs(
      pairs.map(([before, after]) => [after, before]),
      locale,
      range,
    );
  }
  return readings.size === 1 ? [...readings][0] : undefined;
}
