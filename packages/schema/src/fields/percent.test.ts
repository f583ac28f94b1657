import * as v from 'valibot';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { reading } from '../testing/reading.ts';
import { readingOnBothPaths } from '../testing/reading-on-both-paths.ts';
import { percent } from './percent.ts';

test.each([
  ['de', '12,5 %', 12.5],
  ['de', '12,5 Prozent', 12.5],
  ['de', '1.250%', 1250],
  ['en', '0.5', 0.5],
  ['en', '-0%', 0],
  ['tr', '-%12,5', -12.5],
  ['ja', '１２．５％', 12.5],
  ['ar', '١٢٫٥٪', 12.5],
])('%s: reads %s', (locale, text, value) => {
  expect(readingOnBothPaths(percent(), text, locale)).toBe(value);
});

test.each(['%', '5%%', '5‰', '5 €', '5-10%', '(5%)', '5%-', '--5', '1e999%'])('refuses %s', (text) => {
  expect(readingOnBothPaths(percent(), text, 'en')).toEqual({ code: 'percent_parsing' });
});

test.each(LOCALES)('reads what Intl prints in %s', (locale) => {
  for (const value of [12.5, -1.234, 1250]) {
    const texts = [
      (value / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 3 }),
      value.toLocaleString(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }),
      percent().field.spelling.write(value, locale),
    ];
    for (const text of texts) expect(readingOnBothPaths(percent(), text, locale), text).toBe(value);
  }
});

test('takes only a number when strict, and steps by the digits as written', () => {
  expect(reading(percent({ strict: true }), '5')).toEqual({ code: 'percent_parsing' });
  expect(reading(v.pipe(percent(), v.multipleOf(0.1)), '0.3%')).toBe(0.3);
});
