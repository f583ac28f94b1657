import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { readNumber } from './read-number.ts';

test.each([
  ['2,5', '2.5'],
  ['2.50', '2.50'],
  ['4321,567', '4321.567'],
  ['0,375', '0.375'],
  ['7.654.321', '7654321'],
  ['7,654.3', '7654.3'],
  ['7.654,3', '7654.3'],
  ['1,23,45,678', '12345678'],
  ['7\u202f654,321', '7654.321'],
  ['7’654.321', '7654.321'],
  ['7_000', '7000'],
  ['٧٫٦٥٤', '7.654'],
  ['\u200e−۷٬۶۵۴', '-7654'],
  ['－７，６５４．５', '-7654.5'],
  ['– 8', '-8'],
  ['二〇五', '205'],
  ['𝟗𝟘𝟷', '901'],
  [',5', '0.5'],
  ['+008.', '8'],
  ['-0,0', '0.0'],
  ['1,250e2', '125.0'],
  ['25E-4', '0.0025'],
  ['12,-', '12'],
  ['1.234,–', '1234'],
  ['1’234.--', '1234'],
  ['12:-', '12'],
  ['\t12\r\n', '12'],
])('%s has one reading', (text, wire) => {
  for (const locale of [undefined, 'en', 'de', 'fr', 'ar-EG']) expect(readNumber(text, locale)).toBe(wire);
});

test.each([
  ['en', '7654', '7.654'],
  ['de', '7.654', '7654'],
  ['fr', '7.654', '7654'],
  ['ar-EG', '7654', '7.654'],
  ['de_DE.UTF-8', '7.654', '7654'],
  ['de-!', '7.654', '7654'],
  [undefined, undefined, '7.654'],
  ['not a tag', undefined, '7.654'],
  ['qqq', undefined, '7.654'],
])('%s decides between two readings', (locale, withComma, withDot) => {
  expect([readNumber('7,654', locale), readNumber('7.654', locale)]).toEqual([withComma, withDot]);
});

test.each([
  '',
  '.',
  '+',
  '1,23,4',
  '12,34.5',
  '1 23',
  "1'5",
  '1,234 567.8',
  '0,123,456',
  '1..2',
  '1-',
  '10-12',
  '1,5,-',
  '1\t234',
  '1\n234.50',
  '-\u20285',
  '2²',
  '½',
  '5%',
  '(5)',
  '1e',
  'e5',
  'NaN',
  '0b1',
  '1e99999999999',
  '1e-1001',
])('%s has no reading', (text) => {
  for (const locale of [undefined, 'en', 'de']) expect(readNumber(text, locale)).toBeUndefined();
});

test('neither the text nor the result may pass the limit', () => {
  expect(['12345', '123456', '1e4', '1e5'].map((text) => readNumber(text, 'en', 5))).toEqual([
    '12345',
    undefined,
    '10000',
    undefined,
  ]);
});

test.each(LOCALES)('reads what Intl prints in %s', (locale) => {
  const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 6 });
  const numbers = fc.tuple(fc.oneof(fc.integer({ min: -999_999, max: 999_999 }), fc.integer()), fc.nat(6));
  fc.assert(
    fc.property(numbers, ([digits, places]) => {
      const value = digits / 10 ** places;
      expect(Number(readNumber(format.format(value), locale))).toBe(value);
    }),
    { seed: 1 },
  );
});
