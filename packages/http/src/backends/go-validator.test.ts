import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { nick: 'a', age: 3, legs: [{ fare: 0 }] };
const line = (key: string, tag: string) => `Key: '${key}' Error:Field validation for 'X' failed on the '${tag}' tag`;

test("the validator's lines land at their fields", () => {
  const error = [line('Trip.Nick', 'min'), line('Trip.Legs[0].Fare', 'required'), line('Age', 'adult')].join('\n');
  expect(told({ error }, values)).toEqual(['nick bytes_too_short', 'legs.0.fare missing', 'age value_error']);
  expect(told({ errors: { nick: line('Trip.Nick', 'email') } }, values)).toEqual(['nick email_parsing']);
});

test.each([
  [
    { field: 'Nick', tag: 'min', param: '3', message: line('Trip.Nick', 'min') },
    'nick string_too_short {"min_length":3}',
  ],
  [{ field: 'Age', tag: 'gte', param: '18' }, 'age greater_than_equal {"ge":18}'],
  [{ field: 'Legs', tag: 'gt', param: '1' }, 'legs too_short {"min_length":2}'],
  [{ field: 'Nick', tag: 'oneof', param: "al 'b c'" }, 'nick literal_error {"expected":["al","b c"]}'],
  [{ FailedField: 'Trip.Nick', Tag: 'required', Value: '' }, 'nick missing'],
  [{ field: 'Nick', tag: 'required', message: 'Name yourself' }, 'nick missing "Name yourself"'],
  [{ field: 'Nick', tag: 'polite' }, 'nick polite'],
])('%j is %s', (error, problem) => {
  expect(told({ errors: [error] }, values)).toEqual([problem]);
});

test('a map may hold bare tags', () => {
  expect(told({ errors: { Nick: 'min=3' } }, values)).toEqual(['nick string_too_short {"min_length":3}']);
});

test.each([
  ['json: cannot unmarshal string into Go struct field Trip.age of type int', 'age int_type'],
  ['json: cannot unmarshal array into Go value of type main.Trip', '* request_refused'],
  [
    'Failed to deserialize the JSON body into the target type: legs[0]: missing field `fare` at line 1 column 9',
    'legs.0.fare missing',
  ],
  [
    'Failed to deserialize the JSON body into the target type: age: invalid type: string "a", expected u8 at line 1 column 9',
    'age int_type',
  ],
])("a decoder's %j is %s", (text, problem) => {
  expect([text, { error: text }].flatMap((body) => told(body, values))).toEqual([problem, problem]);
});

test("Huma's sentences become codes", () => {
  const errors = [
    { location: 'body', message: 'expected required property age to be present' },
    { location: 'body.nick', message: 'expected length >= 3' },
  ];
  expect(told({ errors }, values)).toEqual(['age missing', 'nick string_too_short {"min_length":3}']);
});
