import type { Input } from './fields.ts';

const NUMBERS = [1234, 1.234, -1234567.5];
const CURRENCIES = ['EUR', 'USD', 'JPY', 'KWD'] as const;
/** The first can be read in any order. The last two are at the ends of the years that a form meets. */
const DAYS = ['2005-03-04', '2026-11-23', '1931-07-09', '2124-03-21'];
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2027, month, 8));
const CLOCKS = ['00:05', '05:30', '12:05', '18:45', '21:05'];

/** What this engine's `Intl` prints in a locale, as someone might paste it into a form in another. */
export function print(locale: string): Input[] {
  const numbers = (options: Intl.NumberFormatOptions, values = NUMBERS) =>
    values.map(new Intl.NumberFormat(locale, options).format);
  const moments = (options: Intl.DateTimeFormatOptions, times: number[]) =>
    times.map(new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format);
  const of = (kind: Input[0], ...texts: string[][]) => texts.flat().map((text): Input => [kind, text]);
  const days = DAYS.map(Date.parse);
  const times = CLOCKS.map((clock) => Date.parse(`${DAYS[0]}T${clock}Z`));
  const styles = ['short', 'medium', 'long'] as const;
  return [
    ...of('number', numbers({})),
    ...of('percent', numbers({ style: 'percent', maximumFractionDigits: 3 }, [12.34, 0.01234, -0.125])),
    ...CURRENCIES.flatMap((currency) =>
      of(
        currency,
        numbers({ style: 'currency', currency }),
        numbers({ style: 'currency', currency, maximumFractionDigits: 0 }, [1234]),
        numbers({ style: 'currency', currency, currencySign: 'accounting' }, [-1234.5]),
      ),
    ),
    ...of('date', moments({}, days), ...styles.map((dateStyle) => moments({ dateStyle }, days))),
    ...of('date', moments({ year: 'numeric', month: 'short', day: 'numeric' }, MONTHS)),
    ...of('time', moments({ timeStyle: 'short' }, times), moments({ timeStyle: 'medium' }, times.slice(-1))),
    ...of('time', moments({ hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'short' }, times)),
    ...of('dateTime', ...styles.map((dateStyle) => moments({ dateStyle, timeStyle: 'short' }, times.slice(-1)))),
  ];
}
