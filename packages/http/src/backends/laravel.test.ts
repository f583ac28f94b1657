import { expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { shown } from '../testing/shown.ts';

const read = (text: string, value: unknown = '') =>
  readErrors({ message: `${text} (and 1 more error)`, errors: { nick: [text] } }, { values: { nick: value } });

test.each([
  ['The nick field is required.', 'missing', {}],
  ['The is active field must be true or false.', 'bool_parsing', {}],
  ['The nick must be at least 4 characters.', 'string_too_short', { min_length: 4 }],
  ['The nick field must be at least 4 characters.', 'string_too_short', { min_length: 4 }],
  ['The nick may not be greater than 9 characters.', 'string_too_long', { max_length: 9 }],
  ['The legs.0.fare field must be at least 0.5.', 'greater_than_equal', { ge: 0.5 }],
  ['The nick must be greater than or equal 2.', 'greater_than_equal', { ge: 2 }],
  ['The nick field must not be greater than 7.', 'less_than_equal', { le: 7 }],
  ['The nick field must be a date before 2031-05-06.', 'less_than', { lt: '2031-05-06' }],
  ['The nick field must not be greater than 2048 kilobytes.', 'file_too_large', { max_size: 2 ** 21 }],
  ['The nick field must be a file of type: pdf, png.', 'file_format', { accept: ['pdf', 'png'] }],
  ['The nick field confirmation does not match.', 'mismatch', {}],
  ['The selected nick is invalid.', 'literal_error', {}],
])('%j is stock wording', (text, code, params) => {
  expect(read(text)).toEqual([{ field: 'nick', path: ['nick'], code, params, text, source: 'backend' }]);
});

test.each([
  'The nick field is required when plan is gold.',
  'The nick field must be a date after tomorrow.',
  'The nick you chose, sadly, has already been taken.',
  'Das Feld nick ist erforderlich.',
])('%j is shown as it is', (text) => {
  expect(shown({ errors: { nick: [text] } }, { nick: '' })).toEqual([`nick: ${text}`]);
});

test.each([
  ['must be between 2 and 4 characters', 'a', { code: 'string_too_short', params: { min_length: 2 } }],
  ['must be between 2 and 4 characters', 'abcde', { code: 'string_too_long', params: { max_length: 4 } }],
  ['must have between 1 and 2 items', [1, 2, 3], { code: 'too_long', params: { max_length: 2 } }],
  ['must be between 2 and 4', '0', { code: 'greater_than_equal', params: { ge: 2 } }],
  ['must be between 2 and 4', 7, { code: 'less_than_equal', params: { le: 4 } }],
  ['must be between 2 and 4', '7,5', { code: 'value_error', text: 'The nick must be between 2 and 4.' }],
])('%j with the value %j names the end that was missed, if it can tell', (rule, value, fault) => {
  expect(read(`The nick ${rule}.`, value)).toMatchObject([fault]);
});

test('the summary is no error of a field called message, and a field may be called errors', () => {
  const body = { message: 'Too many', errors: { errors: ['Too many'], 'hosts.a.org': ['Down'] } };
  expect(shown(body, { message: '', errors: '', hosts: { 'a.org': '' } })).toEqual([
    'errors: Too many',
    'hosts["a.org"]: Down',
  ]);
});
