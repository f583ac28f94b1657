import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { shown } from '../testing/shown.ts';

const values = { nickName: '', seats: 12, legs: [{ fare: '' }] };

test.each([
  ["can't be blank", 'Fill in this field'],
  ['can’t be blank', 'Fill in this field'],
  ['is too long (maximum is 1 character)', 'Enter at most 1 character'],
  ['must be greater than or equal to 1500', 'Enter 1,500 or more'],
  ['must be in 1..9', 'Enter 9 or less'],
  ['is invalid', 'Check this entry'],
  ['must be lucky', 'must be lucky'],
  ['Seats is not a number', 'Enter a number, like 1,234.5'],
])('%j is worded %j', (text, message) => {
  for (const body of [{ seats: [text] }, { errors: { seats: [text] } }, { trip: { seats: [text] } }]) {
    expect(shown(body, values)).toEqual([`seats: ${message}`]);
  }
});

test.each([
  [{ error: 'blank' }, { code: 'missing' }],
  [
    { error: 'less_than', value: 77, count: '9.5' },
    { code: 'less_than', params: { lt: 9.5 } },
  ],
  [
    { error: 'even', value: 77 },
    { code: 'multiple_of', params: { multiple_of: 2 } },
  ],
  [{ error: 'taken', value: 'hunter2' }, { code: 'taken' }],
  [{ error: 'sold_out' }, { code: 'sold_out' }],
  [{ error: 'must be lucky' }, { text: 'must be lucky' }],
])('the detail %j is %j', (detail, fault) => {
  expect(readErrors({ seats: [detail] }, { values })).toEqual([problem('seats', fault)]);
});

test("a list's length is counted in items, and an error with no row is the list's", () => {
  const errors = { legs: [{ error: 'too_short', count: 2 }], 'legs.fare': [{ error: 'blank' }] };
  expect(shown({ errors }, values)).toEqual(['legs: Include at least 2 items', 'legs: Fill in this field']);
});

test("full messages are the form's, and are translated where they name a field", () => {
  const errors = ["Nick name can't be blank", 'Seats is invalid', 'That train is reserved', 'We are closed'];
  for (const body of [errors, { errors }, { error: errors }, { success: false, message: 'Not saved', errors }]) {
    expect(shown(body, values)).toEqual(['Fill in Nick name', 'Check Seats', ...errors.slice(2)]);
  }
});

test('full messages beside the map are not shown twice', () => {
  const errors = { seats: ['must be lucky'], full_messages: ['Seats must be lucky'] };
  expect(shown({ status: 'error', data: { seats: 12, nick_name: 'Al B' }, errors }, values)).toEqual([
    'seats: must be lucky',
  ]);
});
