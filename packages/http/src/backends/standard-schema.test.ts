import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { legs: [{ fare: '' }], 'a.b': '' };

test('reads keys and segments, and an issue with no path', () => {
  const issues = [
    { message: 'Too cheap', path: ['legs', 0, { key: 'fare' }] },
    { message: 'Too odd', path: [{ key: 'a.b' }] },
    { message: 'We are closed' },
  ];
  for (const body of [issues, { issues }, { data: values, error: issues, success: false }]) {
    expect(told(body, values)).toEqual([
      'legs.0.fare value_error "Too cheap"',
      '["a.b"] value_error "Too odd"',
      '* value_error "We are closed"',
    ]);
  }
  expect(told({ issues: [{ message: 'Closed' }, { message: 'Full' }] }, values)).toHaveLength(2);
});

test.each([
  ['Too small: expected number to be >0', 'greater_than {"gt":0}'],
  ['Invalid email: Received "hunter2"', 'email_parsing'],
  ['must be at least 4 characters', 'string_too_short {"min_length":4}'],
  ['pin must be at most 9 (was 10)', 'less_than_equal {"le":9}'],
  ['pin must be a number (was a string)', 'float_type'],
  ['must be a number (was missing)', 'missing'],
  ['must be a palindrome (was "hunter2")', 'value_error "must be a palindrome"'],
  ['must be matched by ^a$ (was "hunter2")', 'string_pattern_mismatch {"pattern":"^a$"}'],
  [
    '"pin" with value "hunter2" fails to match the required pattern: /^a$/',
    'string_pattern_mismatch {"pattern":"^a$"}',
  ],
])('%s is %s', (message, fault) => {
  expect(told({ details: [{ message, path: ['pin'] }] })).toEqual([`pin ${fault}`]);
});

test("GraphQL's path is no field", () => {
  const errors = [{ message: 'Sold out', path: ['legs'], locations: [{ line: 1, column: 2 }] }];
  expect(told({ errors }, values)).toEqual([expect.stringMatching(/^\* \w+ "Sold out"$/)]);
});
