import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { readNumber } from './read-number.ts';
import { writeNumber } from './write-number.ts';

test.each([
  ['7654.50', 'de', '7654,50'],
  [-1.5, 'sv', '−1,5'],
  [12.5, 'ar-EG', '١٢٫٥'],
  [1e-7, 'en', '0.0000001'],
  ['1.250', undefined, '1.250'],
  ['1,5', 'de', undefined],
  [Infinity, 'de', undefined],
  [null, 'de', undefined],
])('%s in %s is %s', (value, locale, text) => {
  expect(writeNumber(value, locale)).toBe(text);
});

test.each(LOCALES)('what is written in %s reads back', (locale) => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?[1-9]\d{0,4}(\.\d{1,4})?$/), (wire) => {
      expect(readNumber(writeNumber(wire, locale) ?? '', locale)).toBe(wire);
    }),
    { seed: 2 },
  );
});
