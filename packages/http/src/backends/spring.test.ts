import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const wrapped = (text: string) => ({ codes: [text], arguments: null, defaultMessage: text });
const error = (code: string, attributes: unknown[], defaultMessage: string, rejectedValue: unknown) => ({
  codes: [`${code}.trip.a`, code],
  arguments: [wrapped('a'), ...attributes],
  defaultMessage,
  objectName: 'trip',
  field: 'a',
  rejectedValue,
  code,
});

test.each<[string, unknown[], string, unknown, string]>([
  ['NotBlank', [], 'must not be blank', ' ', 'missing'],
  ['NotEmpty', [], 'must not be empty', [], 'too_short {"min_length":1}'],
  ['Size', [4, 2], 'size must be between 2 and 4', 'x', 'string_too_short {"min_length":2}'],
  ['Size', [4, 2], 'size must be between 2 and 4', 'hunter2', 'string_too_long {"max_length":4}'],
  ['Size', [1, 0], 'size must be between 0 and 1', [1, 2], 'too_long {"max_length":1}'],
  [
    'Length',
    [2147483647, 9],
    'length must be between 9 and 2147483647',
    undefined,
    'string_too_short {"min_length":9}',
  ],
  ['Range', [9, 1], 'must be between 1 and 9', 10, 'less_than_equal {"le":9}'],
  ['Min', [2], 'must be greater than or equal to 2', 1, 'greater_than_equal {"ge":2}'],
  ['DecimalMax', [false, wrapped('9.5')], 'must be less than 9.5', 10, 'less_than {"lt":9.5}'],
  ['Positive', [], 'must be greater than 0', 0, 'greater_than {"gt":0}'],
  [
    'Digits',
    [2, 3],
    'numeric value out of bounds (<3 digits>.<2 digits> expected)',
    1.234,
    'decimal_max_places {"decimal_places":2}',
  ],
  [
    'Digits',
    [2, 3],
    'numeric value out of bounds (<3 digits>.<2 digits> expected)',
    1234,
    'decimal_whole_digits {"whole_digits":3}',
  ],
  ['Email', [[], wrapped('.*')], 'must be a well-formed email address', 'x', 'email_parsing'],
  ['Pattern', [[], wrapped('[a-z]')], 'must match "[a-z]"', '1', 'string_pattern_mismatch {"pattern":"[a-z]"}'],
  ['Past', [], 'must be a past date', '2999-01-01', 'date_past'],
  ['AssertTrue', [], 'must be true', false, 'must_accept'],
])("%s %j has one code with its stock message and with an author's", (code, attributes, stock, value, fault) => {
  expect(told({ errors: [error(code, attributes, stock, value)] })).toEqual([`a ${fault}`]);
  expect(told({ errors: [error(code, attributes, 'Try again', value)] })).toEqual([`a ${fault} "Try again"`]);
});

test("a failed conversion does not show Java's exception", () => {
  const message = `Failed to convert property value of type 'java.lang.String' to required type 'java.lang.Integer' for property 'a'; For input string: "hunter2"`;
  const failure = (text: string) => [{ ...error('typeMismatch', [], text, 'hunter2'), bindingFailure: true }];
  expect(told(failure(message))).toEqual(['a int_type']);
  expect(told(failure('Cannot parse hunter2'))).toEqual(['a value_error']);
});

test("reads a map's key, an object's error and a parameter's, in a ProblemDetail", () => {
  const errors = [
    { ...error('NotNull', [], 'must not be null', null), field: 'zones[a.b]' },
    { codes: ['Open'], arguments: [wrapped('')], defaultMessage: 'We are closed', objectName: 'trip' },
    { codes: ['Max.page', 'Max'], arguments: [wrapped('page'), 9], defaultMessage: 'Too far' },
  ];
  expect(
    told({ type: 'about:blank', detail: 'Invalid request content.', errors }, { zones: { 'a.b': '' }, page: '' }),
  ).toEqual(['zones["a.b"] missing', '* value_error "We are closed"', 'page less_than_equal {"le":9} "Too far"']);
});
