import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as f from '../index.ts';
import { reading } from '../testing/reading.ts';
import { readCount } from './read-count.ts';

const DOUBTFUL = [
  ['de', '10,000'],
  ['en', '25.000'],
  ['en', '1,0000'],
  ['en', '-1000.000'],
  ['ja', '２５．０００'],
];

test.each([
  ['de', '10.000', '10000'],
  ['de', '10,00', '10.00'],
  ['en', '1,234.000', '1234.000'],
  ['en', '0.000', '0.000'],
  [undefined, '25.000', '25.000'],
  [undefined, '1,0000', undefined],
])('%s: %s is %s', (locale, text, wire) => {
  expect(readCount(text, locale)).toBe(wire);
});

describe.each([
  ['integer', f.integer()],
  ['int32', f.int32()],
  ['v.integer', f.coerce(v.pipe(v.number(), v.integer()))],
  ['v.bigint', f.coerce(v.bigint())],
])('%s', (_, schema) => {
  const { read, write } = (schema.pipe?.[0] ?? schema).field.spelling;

  test.each(DOUBTFUL)('%s refuses %s, also in a form', (locale, text) => {
    expect(reading(schema, text, { locale })).toEqual({ code: 'int_parsing' });
    expect(f.validate(schema, read(text, locale) ?? text).ok).toBe(false);
  });

  test('writes what it reads back', () => {
    expect(read(write('25.000', 'de'), 'de')).toBe('25');
  });
});

test('the cells of an array are counts too', () => {
  expect(reading(f.ndarray({ dtype: 'int32' }), ['10,000'], { locale: 'de' })).toEqual({ code: 'int_parsing' });
});
