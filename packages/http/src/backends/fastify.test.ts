import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';
import { readFastify } from './fastify.ts';

const values = { body: '', pin: '', legs: [{ fare: '' }], zones: { 'south west': '', 'a/b': '' } };
const answer = (message: string) => ({ statusCode: 400, code: 'FST_ERR_VALIDATION', error: 'Bad Request', message });

test.each([
  [
    "body/legs/0 must have required property 'fare', body/body must be string",
    ['legs.0.fare missing', 'body string_type'],
  ],
  ["querystring must have required property 'pin'", ['pin missing']],
  ['body.legs[0].fare should be >= 2', ['legs.0.fare greater_than_equal {"ge":2}']],
  [
    'body/zones/south west must be number, body/zones/a~1b must be number',
    ['zones.south west float_type', 'zones.a/b float_type'],
  ],
  ['body/pin must be equal to one of the allowed values', ['pin literal_error']],
  ['body must NOT have additional properties', ['* request_refused']],
  ['body/pin PIN must be number', ['pin value_error "PIN must be number"']],
  [
    'body/pin Too short, try again, body/ We are closed',
    ['pin value_error "Too short, try again"', '* value_error "We are closed"'],
  ],
  ['body/pin Invalid input: expected string, received undefined', ['pin missing']],
])('%s', (message, problems) => {
  expect(told(answer(message), values)).toEqual(problems);
});

test('malformed JSON is a problem of the form', () => {
  expect(told({ code: 'FST_ERR_CTP_EMPTY_JSON_BODY', message: 'Body cannot be empty' }, values)).toEqual([
    '* json_invalid',
  ]);
});

test('without its code, a sentence has to be stock', () => {
  expect(readFastify({ statusCode: 409, message: 'body art is sold out' })).toBeUndefined();
  expect(told({ statusCode: 400, message: 'body should not be empty' }, values)).toEqual(['body missing']);
});
