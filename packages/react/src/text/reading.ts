// What tells a person how their text is read: an example before they type, and the reading afterwards.
import type { Inspection } from '@formglot/schema/internal.ts';
import { kindOf } from './field-kind.ts';
import { readText } from './read-text.ts';
import { spell } from './write-text.ts';

/** Between them, these read day, month and year in every common order, and either mark as the decimal one. */
const OTHER_LOCALES = ['en-US', 'de', 'ja'];
const DAY = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?/;
const NUMBER = /^-?\d+(\.\d+)?$/;

/** A date as it is to be typed. The last day of a year shows the order of day and month. */
export function exampleOf(found: Inspection | undefined, type: string, locale: string): string | undefined {
  if (!/^date(Time)?$/.test(kindOf(found))) return undefined;
  const { past, min, max } = found?.core.field?.constraints ?? {};
  const day = `${`${min ?? max ?? (past ? 1990 : 2030)}`.slice(0, 4)}-12-31`;
  return spell(kindOf(found) === 'date' ? day : `${day}T21:30`, found, type, locale);
}

/** Whether someone from elsewhere would have meant another date or number by this text. */
export function hasTwoReadings(
  { text, type }: { text: string; type: string },
  value: unknown,
  found: Inspection | undefined,
): boolean {
  const isDateOrNumber = (wire: unknown) =>
    [DAY, NUMBER].some((shape) => shape.test(`${wire}`)) && spell(wire, found, type, 'en') !== undefined;
  const others = OTHER_LOCALES.map((locale) => readText(text, found, type, locale));
  return isDateOrNumber(value) && others.some((other) => `${other}` !== `${value}` && isDateOrNumber(other));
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
