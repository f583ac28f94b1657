import { isIsoDateTime } from './iso-time.ts';
import { readDateTime } from './read-date-time.ts';
import { writeDate } from './write-date.ts';
import { writeTime } from './write-time.ts';

/** An ISO date and time, or a `Date` in UTC, as the locale writes each half. What would not read back stays ISO. */
export function writeDateTime(value: unknown, locale?: string): string | undefined {
  const iso = value instanceof Date ? value.toJSON() : value;
  if (typeof iso !== 'string' || !isIsoDateTime(iso)) return undefined;
  const time = iso.slice(11);
  const text = `${writeDate(iso.slice(0, 10), locale)} ${writeTime(time, locale)?.replace(/(?<=\d)(?=[+-])/, ' ')}`;
  const named = text.replace(/ (?=-\d\d:\d\d$)/, ' UTC');
  return [text, named].find((written) => readDateTime(written, locale) === iso) ?? iso;
}
