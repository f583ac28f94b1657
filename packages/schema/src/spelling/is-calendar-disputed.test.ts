import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { readDate } from './read-date.ts';
import { readDateTime } from './read-date-time.ts';
import { writeDate } from './write-date.ts';

const DISPUTED = [
  'ar-SA',
  'ar_SA',
  'ars',
  'ar-SA-u-ca-unknown',
  'ar-u-ca-islamic',
  'ar-SA-u-ca-islamic-rgsa',
  'en-GB-u-ca-islamic',
];

test.each(DISPUTED)('%s refuses a year that may be Islamic', (locale) => {
  for (const text of ['15/9/1447', '15/9/47', '1447-09-15', '14470915', '5/10/1548', '15 September 1548']) {
    expect(f.validate(f.date(), text, { locale }).problems?.[0].code, text).toBe('date_parsing');
  }
  expect(readDateTime('1447-09-15T21:05', locale)).toBeUndefined();
});

test.each(DISPUTED)('%s reads and writes Gregorian dates', (locale) => {
  expect(readDate('4/3/2026', locale)).toBe('2026-03-04');
  expect(writeDate('2026-03-04', locale)).toMatch(/2026|٢٠٢٦/);
});

test.each([
  ['ar-SA-u-ca-islamic-umalqura', '15/9/1447', '2026-03-04'],
  ['ar-u-ca-islamic-civil', '15/9/1447', '2026-03-04'],
  ['ar-u-ca-islamic-tbla', '15/9/1447', '2026-03-03'],
  ['ar-SA-u-ca-gregory', '4/3/26', '2026-03-04'],
  ['ar-EG', '4/3/26', '2026-03-04'],
])('%s is not in dispute', (locale, text, iso) => {
  expect(readDate(text, locale)).toBe(iso);
});
