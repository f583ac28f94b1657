import { type Inspection, spell } from '@formglot/schema/internal.ts';

const DAY = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?/;

/** How text was read: a date with the month's name, or a number with no grouping and never three decimals: `3 April 2026`, `1,2340`. */
export function writeReading(value: unknown, found: Inspection | undefined, locale: string): string | undefined {
  const [, day, time] = DAY.exec(`${value}`) ?? [];
  if (day) {
    const style = { dateStyle: 'long', timeStyle: time ? 'short' : undefined, timeZone: 'UTC' } as const;
    return new Date(`${day}T${time ?? '00:00'}Z`).toLocaleString(locale, style);
  }
  const plain = `${value}`.replace(/(?:\.0*|(\.\d+?)0+)$/, '$1').replace(/\.\d{3}$/, (decimals) => `${decimals}0`);
  return spell(plain, found, 'text', locale);
}
