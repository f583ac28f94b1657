import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';

const rotate = f.validated([f.choice([0, 90]), f.optional(f.integer(), 2)], (angle, times) => angle * times);

test('converts the arguments, and names a bad one by its position', () => {
  expect(rotate('90')).toBe(180);
  expect(() => rotate(90, 'x')).toThrow(
    expect.objectContaining({ name: 'ValidationError', problems: [f.problem([1], 'int_parsing')] }),
  );
});

test('keeps `this`, and waits for an async schema', async () => {
  const account = {
    base: 1,
    add: f.validated(
      [
        v.pipeAsync(
          f.integer(),
          f.remote(async (n) => n > 0),
        ),
      ],
      function (n) {
        return this.base + n;
      },
    ),
  };
  await expect(account.add('2')).resolves.toBe(3);
  await expect(account.add('0')).rejects.toBeInstanceOf(f.ValidationError);
});

test('misuse is thrown when the function is made', () => {
  expect(() => f.validated([v.minLength(1)], () => {})).toThrow(expect.objectContaining({ code: 'not_a_schema' }));
  expect(() => f.validated(f.text(), () => {})).toThrow(expect.objectContaining({ code: 'invalid_option' }));
});
