import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { nick: 'abcde', age: 3, legs: [{ code: '' }] };
const failed = (code: string, params: object, message: string | null = null) => [{ code, message, params }];

test.each([
  [{ nick: failed('length', { min: 2, max: 4, value: 'abcde' }) }, 'nick string_too_long {"max_length":4}'],
  [{ age: failed('range', { exclusive_min: 3, max: 9 }) }, 'age greater_than {"gt":3}'],
  [{ legs: failed('length', { min: 2, value: [{}] }) }, 'legs too_short {"min_length":2}'],
  [{ legs: { 0: { code: failed('must_match', { other: 'secret' }) } } }, 'legs.0.code mismatch'],
  [{ errors: { nick: failed('email', {}, 'No address') } }, 'nick email_parsing "No address"'],
  [{ nick: failed('too_rude', {}) }, 'nick too_rude'],
  [
    'nick: Validation error: length [{"value": String("abcde"), "min": Number(8)}]',
    'nick string_too_short {"min_length":8}',
  ],
])('%j is %s', (body, problem) => {
  expect(told(body, values)).toEqual([problem]);
});
