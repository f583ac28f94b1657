import { expect, test } from 'vitest';
import { reading } from '../testing/reading.ts';
import { validate } from '../validate.ts';
import { choice } from './choice.ts';

test.each([
  [[0, 45], '45,00', 45],
  [[0, 45], -0, 0],
  [[1.125, 1125], '1.125', 1.125],
  [['1', '2'], 2, '2'],
  [[1, '1'], '1', '1'],
  [['Straße', 'Weg'], ' STRASSE', 'Straße'],
  [['mb', 'Mb'], ' Mb ', 'Mb'],
  [[true, false], 'no', false],
  [[true, false], 1, true],
])('%j reads %j in German', (values, input, expected) => {
  expect(reading(choice(values), input, { locale: 'de' })).toBe(expected);
});

test.each([
  [['mb', 'Mb'], 'MB'],
  [[45], '45.00000000000000000001'],
  [[0, 1], true],
  [['a'], ['a']],
])('%j refuses %j', (values, input) => {
  expect(reading(choice(values), input)).toEqual({ code: 'literal_error', expected: values });
});

test('strict takes only the values themselves', () => {
  const schema = choice([45, 'a'], { strict: true });
  expect(reading(schema, 45)).toBe(45);
  for (const input of ['45', 'A', ' a']) expect(reading(schema, input)).toMatchObject({ code: 'literal_error' });
});

test('a list that nothing can match is misuse', () => {
  expect(() => choice([])).toThrow(expect.objectContaining({ code: 'invalid_option' }));
  expect(() => choice([Number.NaN])).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});

test("thousands with the other convention's mark are no smaller choice", () => {
  const read = (text) => validate(choice([10, 10_000]), text, { locale: 'de' }).value;
  expect(['10,000', '10.000', '10,0'].map(read)).toEqual([undefined, 10_000, 10]);
});
