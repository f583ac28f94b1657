import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { decimal } from './decimal.ts';

test.each([
  [{}, '0012.500', '12.500'],
  [{}, 1e21, '1000000000000000000000'],
  [{}, 1.5e-7, '0.00000015'],
  [{}, true, { code: 'decimal_type' }],
  [{ places: 2 }, '1.2500', '1.2500'],
  [{ places: 0 }, '1.5', { code: 'decimal_max_places', decimal_places: 0 }],
  [{ maxDigits: 2 }, '-0.25', '-0.25'],
  [{ maxDigits: 2 }, '0.001', { code: 'decimal_max_digits', max_digits: 2 }],
  [{ maxDigits: 2 }, '100', { code: 'decimal_max_digits', max_digits: 2 }],
  [{ maxDigits: 4, places: 2 }, '123.4', { code: 'decimal_whole_digits', whole_digits: 2 }],
  [{ min: 1, max: 1 }, '1.00', '1.00'],
  [{ min: 1 }, '0.99999999999999999999', { code: 'greater_than_equal', ge: 1 }],
  [{ max: '9' }, '10', { code: 'less_than_equal', le: '9' }],
  [{ gt: 0 }, '0.00', { code: 'greater_than', gt: 0 }],
  [{ lt: -1 }, '-1', { code: 'less_than', lt: -1 }],
  [{ multipleOf: '0.05' }, '1.15', '1.15'],
  [{ multipleOf: 0.05 }, '1.16', { code: 'multiple_of', multiple_of: 0.05 }],
  [{ strict: true }, '1.250', '1.250'],
  [{ strict: true }, '+1', { code: 'decimal_parsing' }],
  [{ strict: true }, 1, { code: 'decimal_type' }],
])('with %j reads %j', (options, input, expected) => {
  expect(reading(decimal(options), input)).toEqual(expected);
});

test("valibot's actions compare numbers, not text", () => {
  expect(reading(v.pipe(decimal(), v.minValue('9'), v.ltValue('10.0000000000000000001')), '10')).toBe('10');
  expect(reading(v.pipe(decimal(), v.value('1.5')), '1.50')).toBe('1.50');
  expect(reading(v.pipe(decimal(), v.notValue('0')), '0.00')).toEqual({ code: 'not_allowed' });
  expect(reading(v.pipe(decimal(), v.maxValue('9')), '10')).toEqual({ code: 'less_than_equal', le: '9' });
  expect(() => reading(v.pipe(decimal(), v.maxValue('nine')), '10')).toThrow(/limit must be a number/);
});

test.each([
  { places: -1 },
  { maxDigits: 0 },
  { maxDigits: 1, places: 2 },
  { min: '1,5' },
  { min: 2, max: 1 },
  { gt: 1, lt: 1 },
  { multipleOf: 0 },
])('%j is misuse', (options) => {
  expect(() => decimal(options)).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});
