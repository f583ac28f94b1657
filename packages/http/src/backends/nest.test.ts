import { expect, test } from 'vitest';
import { stockTexts, told } from '../testing/told.ts';

const values = { message: '', fullName: '', legs: [{ fare: '', stops: [] }] };
const answer = (message: unknown) => ({ message, error: 'Bad Request', statusCode: 400 });

test.each([
  ['message must be shorter than or equal to 9 characters', 'message string_too_long {"max_length":9}'],
  ['legs must contain at least 2 elements', 'legs too_short {"min_length":2}'],
  ['legs.0.fare must not be less than 1.5', 'legs.0.fare greater_than_equal {"ge":1.5}'],
  ['legs.0.fare must be a number conforming to the specified constraints', 'legs.0.fare float_type'],
  ['legs.0.each value in stops must be a UUID', 'legs.0.stops uuid_parsing'],
  ["legs.0.All stops's elements must be unique", 'legs.0.stops unique_items'],
  ['legs.0.property tip should not exist', 'legs.0 extra_forbidden {"field_name":"tip"}'],
  ['each value in nested property legs must be either object or array', 'legs dict_type'],
  ['message must be one of the following values: hi, bye', 'message literal_error {"expected":["hi","bye"]}'],
  ['message must be equal to true', 'message must_accept {"expected":[true]}'],
  ['message must be a valid ISO 8601 date string', 'message date_parsing'],
  ['message must be a valid phone number', 'message string_pattern_mismatch {"format":"phonenumber"}'],
  [
    'minimal allowed date for message is Mon Feb 03 2031 01:00:00 GMT+0100 (Central European Standard Time)',
    'message greater_than_equal {"ge":"2031-02-03T00:00:00.000Z"}',
  ],
  ['legs.0.fare: Too small: expected number to be >0', 'legs.0.fare greater_than {"gt":0}'],
  ['legs.0.fare: Too cheap', 'legs.0.fare value_error "Too cheap"'],
  ['Full name is taken', 'fullName value_error "Full name is taken"'],
  ['legs.0.fare is too cheap', 'legs.0.fare value_error "fare is too cheap"'],
  ['legs.0.That is too cheap. Pay more', 'legs.0 value_error "That is too cheap. Pay more"'],
  ['legs.0.Fare is too cheap', 'legs.0.fare value_error "Fare is too cheap"'],
  ['legs.0.pay more', 'legs.0 value_error "pay more"'],
  ['Note: we are closed', '* value_error "Note: we are closed"'],
  ['an unknown value was passed to the validate function', '* request_refused'],
])('%s', (sentence, problem) => {
  expect(told(answer([sentence]), values)).toEqual([problem]);
});

test('keeps only the stock wording that is fit for people', () => {
  const body = answer(['a must be an email', 'b must match /^x/ regular expression', 'c must be a string']);
  expect(stockTexts(body)).toEqual(['must be an email', undefined, undefined]);
});

test('a missing value is only missing', () => {
  expect(told(answer(['a must be a string', 'a should not be empty', 'b must be a string']))).toEqual([
    'a missing',
    'b string_type',
  ]);
});

test("reads a filter's wrapper, a single sentence and the grouped format", () => {
  const sentence = 'legs.0.fare should not be empty';
  const grouped = answer({ 'legs.0.fare': ['fare should not be empty'] });
  for (const body of [{ response: answer([sentence]) }, { errors: [sentence] }, answer(sentence), grouped]) {
    expect(told(body, values)).toEqual(['legs.0.fare missing']);
  }
});

test("an exception's sentence is the form's, and the parser's is not shown", () => {
  expect(told({ statusCode: 409, message: 'Full name is taken' }, values, 409)).toEqual([
    '* conflict "Full name is taken"',
  ]);
  expect(told(answer(`Unexpected token 'h', "hunter2" is not valid JSON`), values)).toEqual(['* json_invalid']);
});

test("reads class-validator's tree", () => {
  const fare = {
    property: 'fare',
    value: 'hunter2',
    constraints: { isInt: 'Give whole euros', max: 'fare must not be greater than 9' },
  };
  const tree = [
    {
      property: 'legs',
      target: values,
      constraints: { own: 'Too far' },
      children: [{ property: '0', children: [fare] }],
    },
  ];
  for (const body of [tree, answer(tree), { errors: tree }]) {
    expect(told(body, values)).toEqual([
      'legs value_error "Too far"',
      'legs.0.fare int_type "Give whole euros"',
      'legs.0.fare less_than_equal {"le":9}',
    ]);
  }
});
