import { expect, test } from 'vitest';
import { withLimit } from './with-limit.ts';

test.each([
  [3, 3],
  ['-2.5', -2.5],
  ['0.50', '0.50'],
  ['12345678901234567891', '12345678901234567891'],
  ['2031-05-06', '2031-05-06'],
  ['2031-05-06 09:30:00+00:00', '2031-05-06T09:30:00+00:00'],
  ['09:30', '09:30'],
])('the limit %j is %j', (limit, gt) => {
  expect(withLimit('greater_than', limit)).toEqual({ code: 'greater_than', params: { gt } });
});

test.each(['', 'tomorrow', '0,5', '5/6/2031', null])('%j is no limit', (limit) => {
  expect(withLimit('greater_than', limit)).toBeUndefined();
});

test("a length is a list's where the form holds a list", () => {
  expect(withLimit('string_too_long', 2, [])).toEqual({ code: 'too_long', params: { max_length: 2 } });
});
