import fc from 'fast-check';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { readDateTime } from './read-date-time.ts';
import { writeDateTime } from './write-date-time.ts';

beforeAll(() => void vi.setSystemTime('2026-06-15T12:00:00Z'));
afterAll(() => void vi.useRealTimers());

test.each([
  [undefined, '2027-08-01 10:05', ''],
  [undefined, '2027-08-01t10:05:09,5−0330', ':09.5-03:30'],
  ['en', 'Sun, 01 Aug 2027 10:05:09 GMT', ':09Z'],
  ['en', '10:05am August 1st 2027', ''],
  ['en', '8/1/27 10:05 AM -05:00', '-05:00'],
  ['de', '01.08.27 10.05', ''],
  ['de', '1.8.2027 - 10:05 Uhr +01:00', '+01:00'],
  ['fr', '1er août 2027 à 10h05', ''],
  ['ja', '2027年8月1日午前10時5分', ''],
  ['th', '2570-08-01T10:05', ''],
  ['ky', '2027-08-01T10:05', ''],
  ['de', '2027-08-01T10:05-11:00', '-11:00'],
  ['de', '2027-08-01 10:05:00-11:00', ':00-11:00'],
  [undefined, '2027-08-01 10:05-11:00', '-11:00'],
  ['de', '01082027 1005', ''],
  ['de', '1. August 27 - 10:05', ''],
  ['ja', '令和9年8月1日 10:05', ''],
])('%s: %s', (locale, text, rest) => {
  expect(readDateTime(text, locale)).toBe(`2027-08-01T10:05${rest}`);
});

test.each([
  [undefined, '8/1/2027 10:05'],
  [undefined, '2027-08-01'],
  ['en', '10:05'],
  ['en', 'August 1 10:05'],
  ['en', 'August 1, 2027 at 10'],
  ['en', '8/1/2027 9:00-10:00'],
  ['en', '2027-08-01 00:00 10:05'],
  ['en', '8/1/2027 10:05 AM EST'],
  ['de', '01.08. 10.05'],
  ['de', '12:05 am 1.8.2027'],
  ['ky', '2027-01-08 10:05'],
  ['de', '4. März 14-16 Uhr'],
  ['de', '4.3. 14 – 16 Uhr'],
  ['en-GB', '4 March 10-11am'],
  ['en-GB', '4 March 1400-1600'],
  ['fr', '4 mars 14 à 16h'],
  ['en', '2026-03-04 09:00-10:00'],
  ['en', '2026-03-04T09:00-17:00'],
  [undefined, '2026-03-04 09:00-17:00'],
  ['de', '1.8.2027\t10:05'],
])('%s refuses %s', (locale, text) => {
  expect(readDateTime(text, locale)).toBeUndefined();
});

const moments = fc.noBias(fc.integer({ min: -600_000_000, max: 2_100_000_000 })).map((time) => new Date(time * 1000));
const STYLES: [Intl.DateTimeFormatOptions, number, string][] = [
  [{}, 19, ''],
  [{ dateStyle: 'short', timeStyle: 'short' }, 16, ''],
  [{ dateStyle: 'medium', timeStyle: 'medium' }, 19, ''],
  [{ dateStyle: 'long', timeStyle: 'short' }, 16, ''],
  [{ dateStyle: 'full', timeStyle: 'full' }, 19, 'Z'],
];

test.each([...LOCALES, 'fr-BE'])('reads what Intl prints in %s', (locale) => {
  fc.assert(
    fc.property(moments, (moment) => {
      for (const [style, length, offset] of STYLES) {
        const text = moment.toLocaleString(locale, { ...style, timeZone: 'UTC' });
        expect(readDateTime(text, locale)?.replace('+00:00', 'Z'), text).toBe(
          moment.toJSON().slice(0, length) + offset,
        );
      }
    }),
    { seed: 10, numRuns: 20 },
  );
});

test.each([...LOCALES, 'ky', 'ja-u-ca-japanese'])('what is written in %s reads back', (locale) => {
  fc.assert(
    fc.property(moments, fc.constantFrom(16, 19, 23), fc.constantFrom('', 'Z', '-03:30'), (moment, length, offset) => {
      const iso = moment.toJSON().slice(0, length) + offset;
      expect(readDateTime(writeDateTime(iso, locale) ?? '', locale)).toBe(iso);
    }),
    { seed: 11, numRuns: 10 },
  );
});
