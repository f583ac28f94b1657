import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { readDate } from './read-date.ts';
import { writeDate } from './write-date.ts';

test.each([
  ['2027-08-01', 'de', '01.08.2027'],
  ['0987-08-01', 'en', '08/01/0987'],
  ['2027-08-01', 'th', '01/08/2570'],
  ['2027-08-01', 'fa', '۱۴۰۶/۰۵/۱۰'],
  ['2027-08-01', 'ky', '01.08.2027'],
  [new Date('2027-08-01'), undefined, '2027-08-01'],
  ['2027-02-30', 'de', undefined],
  ['1.8.2027', 'de', undefined],
])('%s in %s is %s', (value, locale, text) => {
  expect(writeDate(value, locale)).toBe(text);
});

test.each([...LOCALES, 'ky', 'mt', 'ja-u-ca-japanese'])('what is written in %s reads back', (locale) => {
  const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(dates, (date) => {
      const iso = date.toISOString().slice(0, 10);
      expect(readDate(writeDate(iso, locale) ?? '', locale)).toBe(iso);
    }),
    { seed: 4, numRuns: 40 },
  );
});

test("a year that would be taken for one of the locale's calendar gets six digits", () => {
  expect(writeDate('1447-09-15', 'ar-SA')).toBe('+001447-09-15');
  expect(readDate('+001447-09-15', 'ar-SA')).toBe('1447-09-15');
  expect(readDate('+001447-09-15', 'fa')).toBe('1447-09-15');
  expect(readDate('+001447-09-15')).toBeUndefined();
});
