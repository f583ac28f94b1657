import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { shown } from '../testing/shown.ts';

const values = {
  nick: '',
  message: '',
  code: '',
  home: { zip: '' },
  legs: [{ fare: '' }, { fare: '' }],
  tags: ['a', 'b'],
};

test.each([
  ['This field may not be null.', 'missing', {}],
  ['Ensure this value has at most 9 characters (it has 12).', 'string_too_long', { max_length: 9 }],
  ['Ensure this field has at least 2 elements.', 'too_short', { min_length: 2 }],
  ['Ensure this value is less than or equal to 9.50.', 'less_than_equal', { le: '9.50' }],
  ['Ensure that there are no more than 1 decimal place.', 'decimal_max_places', { decimal_places: 1 }],
  ['Date has wrong format. Use one of these formats instead: YYYY-MM-DD.', 'date_parsing', {}],
  ['trip with this nick already exists.', 'taken', {}],
  ['The two password fields didn’t match.', 'mismatch', {}],
])('%j is stock wording', (text, code, params) => {
  expect(readErrors({ nick: [text] }, { values })).toEqual([
    problem('nick', { code, params, text, source: 'backend' }),
  ]);
});

test.each([
  ['"hunter2" is not a valid choice.', 'literal_error'],
  ['Select a valid choice. hunter2\nand more is not one of the available choices.', 'literal_error'],
  ['Invalid pk "hunter2" - object does not exist.', 'literal_error'],
  ['“hunter2” value must be an integer.', 'int_parsing'],
  ['“hunter2” is not a valid UUID.', 'uuid_parsing'],
])('%j loses its echo', (text, code) => {
  expect(readErrors({ nick: [text] }, { values })).toEqual([problem('nick', code)]);
});

test("an author's sentence wins over its stock code, and an author's code is kept", () => {
  const nick = [
    { message: 'Tell us what to call you', code: 'required' },
    { message: 'Not that one', code: 'rude' },
    { message: 'Nor that', code: '' },
  ];
  expect(readErrors({ nick }, { values })).toEqual([
    problem('nick', { code: 'missing', text: 'Tell us what to call you' }),
    problem('nick', { code: 'rude', text: 'Not that one' }),
    problem('nick', { text: 'Nor that' }),
  ]);
});

test('reads as_json(), also as text inside a response', () => {
  const errors = JSON.stringify({ nick: [{ message: 'Enter a valid URL.', code: 'invalid' }] });
  for (const body of [errors, { ok: false, errors }]) {
    expect(readErrors(body, { values })).toMatchObject([{ field: 'nick', code: 'url_parsing' }]);
  }
});

test('reads get_full_details() at any depth, also for fields called message and code', () => {
  const required = [{ message: 'This field is required.', code: 'required' }];
  const body = { message: required, code: required, home: { zip: required }, legs: [{}, { fare: required }] };
  expect(shown(body, values)).toEqual(
    ['message', 'code', 'home.zip', 'legs.1.fare'].map((at) => `${at}: Fill in this field`),
  );
});

test('reads get_codes(), which has no limits', () => {
  expect(shown({ nick: ['min_length', 'unique', 'too_rude'], legs: [{ fare: ['min_value'] }] }, values)).toEqual([
    'nick: Make this longer',
    'nick: This is already taken. Choose another',
    'nick: Check this entry',
    'legs.0.fare: Use a different value',
  ]);
});

test("tells a list's errors from its rows'", () => {
  const body = { legs: [{}, { non_field_errors: ['Too far'] }], tags: { 1: ['Too odd'] }, home: ['Too remote'] };
  expect(shown(body, values)).toEqual(['legs.1: Too far', 'tags.1: Too odd', 'home: Too remote']);
  expect(shown({ legs: [[], ['Too far']] }, values)).toEqual(['legs.1: Too far']);
  expect(shown([{}, { fare: ['Too low'] }], values.legs)).toEqual(['1.fare: Too low']);
});

test("a parser's words are not shown", () => {
  expect(shown({ detail: 'JSON parse error - Expecting value: line 1 column 1 (char 0)' }, values, 400)).toEqual([
    'The server did not accept this. Check your entries and try again',
  ]);
});
