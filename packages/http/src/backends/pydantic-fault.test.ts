import { createTranslator } from '@formglot/messages';
import { problem } from '@formglot/schema';
import { PYDANTIC_CODES } from '@formglot/schema/internal.ts';
import { expect, test } from 'vitest';
import { type PydanticError, pydanticFault } from './pydantic-fault.ts';

test('stock wording is marked, and a limit is kept though it equals the input', () => {
  const msg = 'Input should be greater than 5';
  expect(pydanticFault({ type: 'greater_than', msg, ctx: { gt: 5 }, input: 5 })).toEqual({
    code: 'greater_than',
    params: { gt: 5 },
    text: msg,
    source: 'backend',
  });
});

test.each([
  ['value_error', 'Value error, Pick a weekday', 'Pick a weekday'],
  ['assertion_error', 'Assertion failed, must be even', 'must be even'],
  ['assertion_error', 'Assertion failed, ', ''],
  ['value_error', 'Pick a weekday', 'Pick a weekday'],
  ['type_error', 'Send a day', 'Send a day'],
])("%s %j is the author's", (type, msg, text) => {
  expect(pydanticFault({ type, msg, ctx: { error: {} } })).toEqual({ code: type, params: {}, text });
});

test("EmailStr's wording is not the author's", () => {
  const msg = 'value is not a valid email address: The part after the @-sign is not valid.';
  expect(pydanticFault({ type: 'value_error', msg })).toMatchObject({ code: 'email_parsing', source: 'backend' });
});

test.each([
  ["'tea', 'this or that' or \"it's\"", ['tea', 'this or that', "it's"]],
  ['-1, 2.5 or True', [-1, 2.5, true]],
  ["<Size.s: 's'>, 1e+20 or None", ['s', 1e20]],
])('the choices %s become a list', (expected, list) => {
  expect(pydanticFault({ type: 'literal_error', ctx: { expected } }).params).toEqual({ expected: list });
});

test.each([
  { type: 'string_too_short', msg: 'Too short', input: 'hunter2', ctx: { min_length: 8 } },
  { type: 'union_tag_invalid', msg: "Input tag 'hunter2' found using 'by'", ctx: { tag: 'hunter2' } },
  { type: 'value_error.const', msg: "unexpected value; permitted: 'a'", ctx: { given: 'hunter2' } },
  { type: 'value_error.url.extra', msg: "URL invalid, extra characters found: ' hunter2'", ctx: { extra: ' hunter2' } },
  { type: 'type_error.callable', msg: 'hunter2 is not callable', ctx: { value: 'hunter2' } },
  { type: 'uuid_parsing', msg: 'Input should be a valid UUID, found `hunter2`', ctx: { error: 'found `hunter2`' } },
  { type: 'weak', msg: 'Too weak', input: 'hunter2', ctx: { tried: 'hunter2', all: ['hunter2'] } },
  { type: 'weak', msg: 'Too weak', input: { pin: 'hunter2' }, ctx: { pin: 'hunter2', model: { pin: 'hunter2' } } },
])('drops the input that $type echoes', (error) => {
  expect(JSON.stringify(pydanticFault(error))).not.toContain('hunter2');
});

test("keeps an app's own code and context, and drops counts that no message uses", () => {
  expect(pydanticFault({ type: 'sold_out', ctx: { left: 2 }, input: 9 }).params).toEqual({ left: 2 });
  const ctx = { field_type: 'List', min_length: 2, actual_length: 1 };
  expect(pydanticFault({ type: 'too_short', ctx }).params).toEqual({ min_length: 2 });
});

const { translate } = createTranslator();
const worded = (error: PydanticError) => translate(problem('a', pydanticFault(error))).message;

test.each([
  ['value_error.any_str.max_length', { limit_value: 9 }, 'Enter at most 9 characters'],
  ['value_error.set.min_items', { limit_value: 1 }, 'Include at least 1 item'],
  ['value_error.number.not_le', { limit_value: 1500 }, 'Enter 1,500 or less'],
  ['value_error.tuple.length', { actual_length: 1, expected_length: 4 }, 'Include exactly 4 items'],
  ['value_error.const', { given: 'x', permitted: ['tea', 'milk'] }, 'Choose tea or milk'],
  ['type_error.enum', { enum_values: [1, 2] }, 'Choose 1 or 2'],
  ['value_error.url.scheme', { allowed_schemes: ['ftp'] }, 'Start the address with ftp'],
  ['value_error.url.scheme', undefined, 'Enter a web address, like https://example.com'],
  ['value_error.uuid.version', { required_version: 7 }, 'Enter a version 7 UUID'],
  ['union_tag_invalid', { tag: 'x', expected_tags: "'bus', 'rail'" }, 'Choose bus or rail'],
  ['union_tag_not_found', { discriminator: "'by'" }, 'Choose one of the options'],
  ['url_too_long', { max_length: 80 }, 'Enter at most 80 characters'],
  ['greater_than', { gt: '0.50' }, 'Enter more than 0.50'],
  ['less_than_equal', { le: '2031-05-06' }, 'Enter a date on or before May 6, 2031'],
])('%s with %j is worded %j', (type, ctx, message) => {
  expect(worded({ type, ctx })).toBe(message);
});

test('every type has a message of its own, unless it is mapped to the catch-all', () => {
  const limits = 'limit_value expected_length min_length max_length gt ge lt le multiple_of max_digits decimal_places';
  const names = `${limits} whole_digits expected_version expected_schemes`.split(' ');
  const ctx = Object.fromEntries(names.map((name) => [name, 2]));
  const vague = Object.keys(PYDANTIC_CODES).filter((type) => worded({ type, ctx }) === 'Check this entry');
  expect(vague).toEqual(Object.keys(PYDANTIC_CODES).filter((type) => PYDANTIC_CODES[type] === 'value_error'));
});

test("what only means something in Python is not shown in Python's words", () => {
  const error = { type: 'is_instance_of', msg: 'Input should be an instance of Leg', ctx: { class: 'Leg' } };
  expect(pydanticFault(error)).toEqual({ code: 'value_error' });
});

test('the length of a secret is counted in characters', () => {
  const msg = 'Value should have at least 12 items after validation, not 2';
  expect(worded({ type: 'too_short', msg, input: 'ab', ctx: { min_length: 12 } })).toBe('Enter at least 12 characters');
});

test.each([
  ['too_long', 'List should have at most 4 items after validation, not 6', { max_length: 4 }],
  ['greater_than_equal', 'Input should be greater than or equal to -1.5', { ge: -1.5 }],
  ['less_than', 'Input should be less than 2031-05-06', { lt: '2031-05-06' }],
  ['less_than', 'Input should be less than 2 hours', {}],
  ['enum', "Input should be 'tea' or 'milk'", { expected: ['tea', 'milk'] }],
])('without ctx, %s takes its parameters from %j', (type, msg, params) => {
  expect(pydanticFault({ type, msg }).params).toEqual(params);
});

test.each(['sold_out', 'value_error.sold_out', 'constructor'])(
  "an app's own type %s keeps its code, and its sentence is the author's",
  (type) => {
    expect(pydanticFault({ type, msg: 'Pick another day' })).toEqual({
      code: type,
      params: {},
      text: 'Pick another day',
    });
  },
);
