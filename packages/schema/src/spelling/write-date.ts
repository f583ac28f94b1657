import { type DateSpelling, dateSpellings } from './date-spellings.ts';
import { dayOf, isIsoDate } from './iso-date.ts';
import { numberSymbols } from './number-symbols.ts';
import { readDate } from './read-date.ts';
import { swapsIso } from './swaps-iso.ts';

/** Its day and month can be swapped. */
const DOUBTFUL_DAY = '2001-02-03';

/** The locale's all-numeric form, if it reads back. */
function print(iso: string, { calendar, format }: DateSpelling, locale?: string): string | undefined {
  const time = Date.parse(iso);
  const digits = numberSymbols(locale)?.digits;
  const year = `${calendar.fromTime(time)[0]}`.padStart(4, '0').replace(/\d/g, (at) => digits?.[+at] ?? at);
  const text = format
    .formatToParts(time)
    .map(({ type, value: part }) => (type === 'year' ? year : part))
    .join('');
  return readDate(text, locale) === iso ? text : undefined;
}

/**
 * An ISO date or a `Date` in the locale's digits, order and calendar, with a four-digit year. Where that would read
 * back as another day, it stays ISO. Where ISO would too, as `1447-09-15` does in Iran, its year gets six digits.
 */
export function writeDate(value: unknown, locale?: string): string | undefined {
  const iso = value instanceof Date ? dayOf(value) : value;
  if (typeof iso !== 'string' || !isIsoDate(iso)) return undefined;
  const spelling = dateSpellings(locale)?.[0];
  if (swapsIso(locale)) return iso.split('-').reverse().join('.');
  // `12/31/2030` must not be a field's example where `03/04/2030` is refused.
  const isUsable = spelling && (!spelling.rivals.length || print(DOUBTFUL_DAY, spelling, locale));
  return (isUsable && print(iso, spelling, locale)) || (readDate(iso, locale) === iso ? iso : `+00${iso}`);
}
