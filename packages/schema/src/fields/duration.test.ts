import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { LOCALES } from '../testing/locales.ts';
import { reading } from '../testing/reading.ts';
import { validate } from '../validate.ts';
import { duration } from './duration.ts';

test.each([
  [undefined, 'PT150M', 'PT2H30M'],
  [undefined, 'pt2,5h', 'PT2H30M'],
  [undefined, 'P1Y1M1W1D', 'P403D'],
  [undefined, '-P0D', 'PT0S'],
  [undefined, '50:00:00', 'P2DT2H'],
  [undefined, '2:30', 'PT2H30M'],
  [undefined, '3 days, 2:30:00.25', 'P3DT2H30M0.25S'],
  [undefined, '-3d,02:30:00', '-P3DT2H30M'],
  [undefined, '2h 30m', 'PT2H30M'],
  [undefined, 9000, 'PT2H30M'],
  [undefined, -(0.1 + 0.2), '-PT0.3S'],
  ['en', '2 hrs and 30 mins', 'PT2H30M'],
  ['en', '.5h', 'PT30M'],
  ['en', '1,500 ms', 'PT1.5S'],
  ['de', '1,500 Sek.', 'PT1.5S'],
  ['de', '2 Tage und 3 Stunden', 'P2DT3H'],
  ['de', '2h 30m', 'PT2H30M'],
  ['fr', '2h30', 'PT2H30M'],
  ['ja', '２時間３０分', 'PT2H30M'],
  ['ar', '٣ ساعات و٢٠ دقيقة', 'PT3H20M'],
  ['sw', 'saa 2 dakika 30', 'PT2H30M'],
])('%s: %j is %s', (locale, input, iso) => {
  expect(reading(duration(), input, { locale })).toBe(iso);
});

test.each([
  '90',
  'P',
  'PT',
  '2:60',
  '30m 2h',
  '2h 2h',
  '2h 5',
  '1/2 h',
  '1-2h',
  '2 months',
  '2 hours ago',
  'P1000000000D',
  1e300,
  Infinity,
])('refuses %s', (input) => {
  expect(reading(duration(), input, { locale: 'en' })).toEqual({ code: 'time_delta_parsing' });
});

test('a unit that means one thing in the locale and another in English is refused', () => {
  expect(reading(duration(), '2h', { locale: 'tr' })).toEqual({ code: 'time_delta_parsing' });
});

test('strict takes only what it gives', () => {
  expect(['PT2H', 'PT120M', 7200].map((input) => reading(duration({ strict: true }), input))).toEqual([
    'PT2H',
    { code: 'time_delta_parsing' },
    { code: 'time_delta_type' },
  ]);
});

test('value actions compare lengths', () => {
  const short = v.pipe(duration(), v.maxValue('10h'));
  expect([reading(short, '9h'), reading(short, '1d')]).toEqual(['PT9H', { code: 'less_than_equal', le: '10h' }]);
  expect(() => reading(v.pipe(duration(), v.maxValue('long')), '1h')).toThrow(
    expect.objectContaining({ code: 'invalid_option' }),
  );
});

test("is written in the locale's words", () => {
  expect(duration().field.spelling?.write('PT150M', 'de')).toBe('2 Std. 30 Min.');
});

test.each(LOCALES)('what is written in %s reads back', (locale) => {
  const schema = duration();
  fc.assert(
    fc.property(fc.noBias(fc.integer()), (milliseconds) => {
      const iso = reading(schema, milliseconds / 1000);
      expect(iso).toMatch(/^-?P/);
      expect(reading(schema, schema.field.spelling?.write(iso, locale), { locale })).toBe(iso);
    }),
    { seed: 13, numRuns: 10 },
  );
});

test('min and max compare lengths, also under valibot alone', () => {
  const shift = duration({ min: '30 min', max: '8h' });
  expect(['PT9M', 'PT1H', 'PT10H'].map((text) => v.is(shift, text))).toEqual([false, true, false]);
  expect(validate(shift, '10h').problems).toMatchObject([{ code: 'less_than_equal', params: { le: 'PT8H' } }]);
  expect(() => duration({ max: 'long' })).toThrow('max must be a duration');
});
