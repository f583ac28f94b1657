// What tells a person how their text is read: an example before they type, and the reading afterwards.
import { hintsFor, type Inspection, kindOf, spell } from '@formglot/schema/internal.ts';

const DAY = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?/;

/** A date as it is to be typed. The last day of a year shows the order of day and month. */
export function exampleOf(found: Inspection | undefined, type: string, locale: string): string | undefined {
  if (!found || !/^date(Time)?$/.test(kindOf(found))) return undefined;
  const { example = kindOf(found) === 'date' ? '2030-12-31' : '2030-12-31T21:30' } =
    hintsFor('date_parsing', found, () => found) ?? {};
  return spell(example, found, type, locale);
}

/** A date with the month's name, or a number with no grouping and never three decimals: `3 April 2026`, `1,2340`. */
export function writeReading(value: unknown, found: Inspection | undefined, locale: string): string | undefined {
  const [, day, time] = DAY.exec(`${value}`) ?? [];
  if (day) {
    const style = { dateStyle: 'long', timeStyle: time ? 'short' : undefined, timeZone: 'UTC' } as const;
    return new Date(`${day}T${time ?? '00:00'}Z`).toLocaleString(locale, style);
  }
  const plain = `${value}`.replace(/(?:\.0*|(\.\d+?)0+)$/, '$1').replace(/\.\d{3}$/, (decimals) => `${decimals}0`);
  return spell(plain, found, 'text', locale);
}
