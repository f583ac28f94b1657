import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { readTime } from './read-time.ts';
import { writeTime } from './write-time.ts';

test.each([
  [undefined, '7:45pm', '19:45'],
  [undefined, '19:45:00,50z', '19:45:00.50Z'],
  [undefined, '19:45-0330', '19:45-03:30'],
  ['en', '7:45 P.M.', '19:45'],
  ['en', '745pm', '19:45'],
  ['en', '7p', '19:00'],
  ['en', '12 am', '00:00'],
  ['en', '12:10 pm', '12:10'],
  ['en', '7:45', '07:45'],
  ['en', '7 in the evening', '19:00'],
  ['en', '7:45:09 pm GMT+5:30', '19:45:09+05:30'],
  ['es', '7:45 p. m.', '19:45'],
  ['de', '19.45 Uhr', '19:45'],
  ['de', '19 Uhr 45', '19:45'],
  ['da', 'kl. 19', '19:00'],
  ['fr', '19 h 45', '19:45'],
  ['fr', '19H', '19:00'],
  ['nl', '19u45', '19:45'],
  ['ja', '午後７時５分', '19:05'],
  ['ja', '午後0:30', '12:30'],
  ['ko', '오후 11:45', '23:45'],
  ['zh', '晚上8点05分', '20:05'],
  ['zh-TW', '下午7:45', '19:45'],
  ['ar-EG', '\u200f٧:٤٥ م', '19:45'],
  ['cy', 'am 12:10', '12:10'],
  ['en-GB', '0930', '09:30'],
  ['en-GB', '930', '09:30'],
  ['de', '1945 Uhr', '19:45'],
  ['en', '19:45 -05:00', '19:45-05:00'],
  ['en', '09:00:00-10:00', '09:00:00-10:00'],
  ['en', '9:00 UTC-10:00', '09:00-10:00'],
])('%s: %s is %s', (locale, text, iso) => {
  expect(readTime(text, locale)).toBe(iso);
});

test.each(
  '7|130|2460|9h - 11h|9h 11h|14時～16時|9:00-10:00 UTC|9:00 -10:00|9:00 -5:00 pm|9:00 GMT-10:00 GMT|7:45\tpm|7.5|7,45|7:4|7:60|24:00|19:45 am|7:45 am pm|45 min|5 min|at 7|7-8|7:00-8:00|7am-5pm|<7:00|7:45:|7:45 CST|3/4|7:45 +25:00|half past 7'.split(
    '|',
  ),
)('%s has no reading', (text) => {
  for (const locale of [undefined, 'en', 'de', 'ja']) expect(readTime(text, locale)).toBeUndefined();
});

test('bare digits are no time in wire format, and an offset there is no span', () => {
  expect(['1945', '09:00-10:00'].map((text) => readTime(text))).toEqual([undefined, '09:00-10:00']);
});

test.each(LOCALES)('in %s a span has no reading, and an offset that looks like one reads back', (locale) => {
  for (const text of ['09:00-10:00', '22:00–06:00', '09:00 -17:00']) expect(readTime(text, locale)).toBeUndefined();
  expect(readTime(writeTime('09:00-10:00', locale) ?? '', locale)).toBe('09:00-10:00');
});

const MINUTES = { hour: 'numeric', minute: '2-digit' } as const;
const STYLES: [Intl.DateTimeFormatOptions, number, string][] = [
  [{ timeStyle: 'short' }, 5, ''],
  [{ timeStyle: 'medium' }, 8, ''],
  [{ timeStyle: 'long' }, 8, 'Z'],
  [{ timeStyle: 'full' }, 8, 'Z'],
  [{ ...MINUTES, hour12: true }, 5, ''],
  [{ ...MINUTES, hourCycle: 'h23' }, 5, ''],
  [{ ...MINUTES, hour12: true, dayPeriod: 'long' }, 5, ''],
  [{ ...MINUTES, second: '2-digit', fractionalSecondDigits: 3 }, 12, ''],
];
const moments = fc.noBias(fc.nat(86_399_999)).map((time) => new Date(time));

test.each(LOCALES)('reads what Intl prints in %s', (locale) => {
  for (const [style, length, offset] of STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    fc.assert(
      fc.property(moments, (moment) => {
        const text = format.format(moment);
        expect(readTime(text, locale)?.replace('+00:00', 'Z'), text).toBe(
          moment.toJSON().slice(11, 11 + length) + offset,
        );
      }),
      { seed: 8, numRuns: 40 },
    );
  }
});

test.each(LOCALES)('what is written in %s reads back', (locale) => {
  fc.assert(
    fc.property(moments, fc.constantFrom(5, 8, 12), fc.constantFrom('', 'Z', '-03:30'), (moment, length, offset) => {
      const iso = moment.toJSON().slice(11, 11 + length) + offset;
      expect(readTime(writeTime(iso, locale) ?? '', locale)).toBe(iso);
    }),
    { seed: 9, numRuns: 20 },
  );
});
