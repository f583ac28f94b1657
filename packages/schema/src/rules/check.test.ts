import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';

const problemsOf = (action, input) => f.validate(v.pipe(f.integer(), action), input).problems;

test('raises its own code, parameters and text, or a built-in code', () => {
  const fault = { code: 'odd', params: { step: 2 }, text: 'Use an even number' };
  expect(
    problemsOf(
      f.check((n) => n % 2 === 0, fault),
      '3',
    ),
  ).toEqual([f.problem('', fault)]);
  expect(
    problemsOf(
      f.check((n) => n <= 2 || { code: 'less_than_equal', params: { le: 2 } }),
      3,
    ),
  ).toEqual([f.problem('', { code: 'less_than_equal', params: { le: 2 } })]);
  expect(
    problemsOf(
      f.check((n) => n % 2 === 0, fault),
      '4',
    ),
  ).toBeUndefined();
});

test('is not run on a value that could not be read', () => {
  expect(
    problemsOf(
      f.check(() => false),
      'x',
    ).map(({ code }) => code),
  ).toEqual(['int_parsing']);
});

test('an answer from JavaScript counts by its truth, and a promise is misuse', () => {
  expect(
    problemsOf(
      f.check((n) => `${n}`.match(/1/)),
      1,
    ),
  ).toBeUndefined();
  expect(
    problemsOf(
      f.check(() => undefined),
      1,
    ),
  ).toHaveLength(1);
  expect(() =>
    problemsOf(
      f.check(async () => false),
      1,
    ),
  ).toThrow(expect.objectContaining({ code: 'async_schema' }));
});
