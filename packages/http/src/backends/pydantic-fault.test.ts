import { expect, test } from 'vitest';
import { pydanticFault } from './pydantic-fault.ts';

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
])('the choices %s become a list', (expected, list) => {
  expect(pydanticFault({ type: 'literal_error', ctx: { expected } }).params).toEqual({ expected: list });
});

test.each([
  { type: 'string_too_short', msg: 'Too short', input: 'hunter2', ctx: { min_length: 8 } },
  { type: 'union_tag_invalid', msg: "Input tag 'hunter2' found using 'by'", ctx: { tag: 'hunter2' } },
  { type: 'value_error.const', msg: "unexpected value; permitted: 'a'", ctx: { given: 'hunter2' } },
  { type: 'value_error.url.extra', msg: "extra characters: ' hunter2'", ctx: { extra: ' hunter2' } },
  { type: 'type_error.callable', msg: 'hunter2 is not callable', ctx: { value: 'hunter2' } },
  { type: 'uuid_parsing', msg: 'Not a UUID, found `hunter2`', ctx: { error: 'found `hunter2`' } },
  { type: 'weak', msg: 'Too weak', input: 'hunter2', ctx: { tried: 'hunter2', all: ['hunter2'] } },
  { type: 'weak', msg: 'Too weak', input: { pin: 'hunter2' }, ctx: { pin: 'hunter2', model: { pin: 'hunter2' } } },
])('drops the input that $type echoes', (error) => {
  const fault = pydanticFault(error);
  expect(fault.code).toBe(error.type);
  expect(JSON.stringify(fault)).not.toContain('hunter2');
});

test("keeps an app's own code and context, and drops counts that no message uses", () => {
  expect(pydanticFault({ type: 'sold_out', ctx: { left: 2 }, input: 9 }).params).toEqual({ left: 2 });
  const ctx = { field_type: 'List', min_length: 2, actual_length: 1 };
  expect(pydanticFault({ type: 'too_short', ctx }).params).toEqual({ min_length: 2 });
});
