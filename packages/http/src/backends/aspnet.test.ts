import { problem } from '@formglot/schema';
import { expect, test } from 'vitest';
import { readErrors } from '../read-errors.ts';
import { shown } from '../testing/shown.ts';

const values = { title: 'abcdefgh', status: '', seats: 77, legs: [{ fare: '' }] };
const details = (errors: unknown) => ({ title: 'One or more validation errors occurred.', status: 400, errors });
const read = (errors: unknown) => readErrors(details(errors), { status: 400, values });
const AT = 'Path: $.seats | LineNumber: 0 | BytePositionInLine: 9.';

test.each([
  ['Title', 'The Title field is required.', 'Fill in this field'],
  [
    'Title',
    'The field Title must be a string with a minimum length of 2 and a maximum length of 5.',
    'Enter at most 5 characters',
  ],
  ['Legs', "The field Legs must be a string or array type with a minimum length of '2'.", 'Include at least 2 items'],
  ['Seats', 'The field Seats must be between 1 and 9.', 'Enter 9 or less'],
  ['Title', "The field Title must match the regular expression '^a+$'.", 'Enter this in the required format'],
  ['Status', "'Status' must not be empty.", 'Fill in this field'],
  ['Seats', "'Seats' must be less than or equal to '9'.", 'Enter 9 or less'],
  [
    'Title',
    "The length of 'Title' must be 5 characters or fewer. You entered 8 characters.",
    'Enter at most 5 characters',
  ],
])('%s: %j is worded %j', (name, text, message) => {
  expect(shown(details({ [name]: [text] }), values)).toEqual([`${name.toLowerCase()}: ${message}`]);
});

test.each([
  [`The JSON value could not be converted to System.Nullable\`1[System.Int32]. ${AT}`, 'int_parsing'],
  [`The JSON value could not be converted to System.DateOnly. ${AT}`, 'date_parsing'],
  [`The JSON value could not be converted to System.Collections.Generic.List\`1[System.Int32]. ${AT}`, 'list_type'],
  [`The JSON value could not be converted to Trips.Cabin. ${AT}`, 'value_error'],
  [`'h' is an invalid start of a value. ${AT}`, 'value_error'],
  ["Could not convert string to decimal: hunter2. Path 'seats', line 1, position 9.", 'float_parsing'],
  ["Error converting value \"hunter2\" to type 'System.Guid'. Path 'seats', line 1, position 9.", 'uuid_parsing'],
  ["Input string '1.5' is not a valid integer. Path 'seats', line 1, position 9.", 'int_parsing'],
  ["The value 'hunter2' is not valid for Seats.", 'value_error'],
  ["The value '' is invalid.", 'missing'],
  ["'Seats' must be equal to 'hunter2'.", 'mismatch'],
])('%j is only %s', (text, code) => {
  expect(
    read({ '$.seats': [text] }).map(({ field, code, text }) => [field, code, text?.match(/hunter|System/) ?? null]),
  ).toEqual([['seats', code, null]]);
});

test('a range keeps its limit and loses the input', () => {
  expect(read({ Seats: ["'Seats' must be between 1 and 9 (exclusive). You entered 77."] })).toEqual([
    problem('seats', { code: 'less_than', params: { lt: 9 } }),
  ]);
});

test("the action's parameter is not named, and absent properties land on their fields", () => {
  const absent = (list: string) => `JSON deserialization for type 'Trips.Trip' was missing required properties${list}`;
  const parameter = { dto: ['The dto field is required.'] };
  expect(read({ ...parameter, $: [absent(" including: 'title', 'seats'.")] })).toEqual([
    problem('', 'request_refused'),
    problem('title', 'missing'),
    problem('seats', 'missing'),
  ]);
  expect(read({ '$.legs[0]': [absent(', including the following: fare')] })).toEqual([
    problem('legs.0.fare', 'missing'),
  ]);
  expect(shown(details({ '': ['A non-empty request body is required.'], ...parameter }), values)).toEqual([
    'The server did not accept this. Check your entries and try again',
  ]);
  expect(shown(details(parameter), values)).toEqual(['Fill in dto']);
});

test.each([
  { Seats: ['Sold out'] },
  { Message: 'The request is invalid.', ModelState: { 'trip.Seats': ['Sold out'] } },
  {
    Seats: {
      rawValue: '8',
      attemptedValue: '8',
      errors: [{ exception: null, errorMessage: 'Sold out' }],
      validationState: 1,
    },
  },
  [{ PropertyName: 'Seats', ErrorMessage: 'Sold out', AttemptedValue: 8, ErrorCode: 'PredicateValidator' }],
  {
    isValid: false,
    errors: [{ propertyName: 'Seats', errorMessage: 'Sold out', attemptedValue: '8', errorCode: null }],
  },
])('reads %j', (body) => {
  expect(readErrors(body, { values })).toEqual([problem('seats', { text: 'Sold out' })]);
});

test("FluentValidation's code is kept under an author's sentence", () => {
  const failure = {
    propertyName: 'Title',
    errorMessage: 'Name the trip',
    errorCode: 'NotEmptyValidator',
    attemptedValue: '',
  };
  expect(readErrors([failure], { values })).toEqual([problem('title', { code: 'missing', text: 'Name the trip' })]);
});
