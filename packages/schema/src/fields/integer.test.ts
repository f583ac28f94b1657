import * as v from 'valibot';
import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { integer } from './integer.ts';

test.each([
  ['7,654.00', 7654],
  ['9007199254740991', Number.MAX_SAFE_INTEGER],
  ['-9007199254740992', { code: 'int_parsing_size' }],
  [1e300, { code: 'int_parsing_size' }],
  ['1.0000000000000000001', { code: 'int_parsing' }],
  [2.5, { code: 'int_from_float' }],
  [true, { code: 'int_type' }],
])('reads %j', (input, expected) => {
  expect(reading(integer(), input, { locale: 'en' })).toEqual(expected);
});

test('strict takes no text', () => {
  expect(reading(integer({ strict: true }), '1')).toEqual({ code: 'int_type' });
});

test('multiples are exact', () => {
  expect(reading(v.pipe(integer(), v.multipleOf(0.1)), 3)).toBe(3);
  expect(reading(v.pipe(integer(), v.multipleOf(5)), 12)).toEqual({ code: 'multiple_of', multiple_of: 5 });
});

test('its spelling reads a fraction too', () => {
  expect(integer().field.spelling?.read('1,5', 'de')).toBe('1.5');
});
