import { dateSpellings } from './date-spellings.ts';
import { dayOf, isIsoDate } from './iso-date.ts';
import { numberSymbols } from './number-symbols.ts';
import { readDate } from './read-date.ts';
import { swapsIso } from './swaps-iso.ts';

/**
 * An ISO date or a `Date` in the locale's digits, order and calendar, with a four-digit year. Where that would read
 * back as another day, it stays ISO.
 */
export function writeDate(value: unknown, locale?: string): string | undefined {
  const iso = value instanceof Date ? dayOf(value) : value;
  if (typeof iso !== 'string' || !isIsoDate(iso)) return undefined;
  const spelling = dateSpellings(locale)?.[0];
  if (swapsIso(locale)) return iso.split('-').reverse().join('.');
  if (!spelling) return iso;
  const time = Date.parse(iso);
  const digits = numberSymbols(locale)?.digits;
  const year = `${spelling.calendar.fromTime(time)[0]}`.padStart(4, '0').replace(/\d/g, (at) => digits?.[+at] ?? at);
  const text = spelling.format
    .formatToParts(time)
    .map(({ type, value: part }) => (type === 'year' ? year : part))
    .join('');
  return readDate(text, locale) === iso ? text : iso;
}
