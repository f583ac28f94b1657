import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { float16, float32, float64 } from './sized-floats.ts';

test.each([
  ['float16', float16, 65504],
  ['float32', float32, 3.4028235e38],
])('%s refuses what overflows it', (kind, make, max) => {
  expect(make().field).toMatchObject({ kind, constraints: { min: -max, max } });
  expect(reading(make(), `${max}`)).toBe(max);
  expect(reading(make(), max * 1.001)).toEqual({ code: 'less_than_equal', le: max });
  expect(reading(make(), max * -1.001)).toEqual({ code: 'greater_than_equal', ge: -max });
});

test('nothing is rounded to the size', () => {
  expect(reading(float16(), '1.234,1', { locale: 'de' })).toBe(1234.1);
  expect(reading(float32(), 1e-60)).toBe(1e-60);
  expect(reading(v.pipe(float32(), v.multipleOf(0.01)), 19.99)).toBe(19.99);
});

test.each([
  [Number.MAX_VALUE, Number.MAX_VALUE],
  [-0, 0],
  ['1e400', { code: 'finite_number' }],
  ['NaN', { code: 'float_parsing' }],
  [[1], { code: 'float_type' }],
])('float64 reads %j', (input, expected) => {
  expect(reading(float64(), input)).toEqual(expected);
});

test('strict takes no text', () => {
  expect(reading(float32({ strict: true }), '1')).toEqual({ code: 'float_type' });
});
