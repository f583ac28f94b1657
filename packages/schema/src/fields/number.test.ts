import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { number } from './number.ts';

test.each([
  ['7.654,5', 7654.5],
  [7.654, 7.654],
  [-0, 0],
  ['seven', { code: 'float_parsing' }],
  ['1e400', { code: 'finite_number' }],
  [-Infinity, { code: 'finite_number' }],
  [false, { code: 'float_type' }],
  [Number.NaN, { code: 'missing' }],
])('reads %j in German', (input, expected) => {
  expect(reading(number(), input, { locale: 'de' })).toEqual(expected);
});

test('follows strict, the limits and the lang of valibot', () => {
  expect(reading(number(), '1', { strict: true })).toEqual({ code: 'float_type' });
  expect(reading(number(), '1234', { limits: { spelling: 3 } })).toEqual({ code: 'float_parsing' });
  expect(v.parse(number(), '7.654', { lang: 'de' })).toBe(7654);
});

test('multiples are exact', () => {
  const cents = v.pipe(number(), v.multipleOf(0.01));
  expect([19.99, -0.07, 1e21].map((value) => reading(cents, value))).toEqual([19.99, -0.07, 1e21]);
  expect(reading(cents, 19.991)).toEqual({ code: 'multiple_of', multiple_of: 0.01 });
});
