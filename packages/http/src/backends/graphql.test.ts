import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { email: '', age: 0, message: '', legs: [{ fare: 0 }, { fare: 0 }] };
const answer = (...errors: object[]) => ({ data: null, errors: errors.map((error) => ({ locations: [], ...error })) });

test.each([
  [
    '"$input" got invalid value { pin: "7; x" }; Field "email" of required type "String!" was not provided.',
    'email missing',
  ],
  [
    '"$input" got invalid value "a" at "input.legs[1].fare"; Float cannot represent non numeric value: "a"',
    'legs.1.fare float_type',
  ],
  [
    '"$input" got invalid value {} at "input.legs[1]"; Field "fare" of required type "Float!" was not provided.',
    'legs.1.fare missing',
  ],
  ['"$trip" got invalid value null at "trip.age"; Expected non-nullable type "Int!" not to be null.', 'age missing'],
  [
    '"$legs" got invalid value "a" at "legs[0].fare"; Int cannot represent non-integer value: "a"',
    'legs.0.fare int_type',
  ],
  ['"$email" got invalid value 3; String cannot represent a non string value: 3', 'email string_type'],
  ['"$email" of required type "String!" was not provided.', 'email missing'],
  ['"$email" of non-null type "String!" must not be null.', 'email missing'],
  [
    '"$input" has invalid value: Expected value of type "In" to include required field "email", found: { a: 1 }.',
    'email missing',
  ],
  [
    '"$input" has invalid value at .legs[0].fare: Expected value of non-null type "Float!" not to be null.',
    'legs.0.fare missing',
  ],
  ['"$input" has invalid value at .age: Value "C" does not exist in "Age" enum.', 'age literal_error'],
  ['"$input" got invalid value { zz: 1 }; Field "zz" is not defined by type "In".', '* request_refused'],
  ['"$input" of required type "In!" was not provided.', '* request_refused'],
])('Variable %s', (rest, problem) => {
  const message = `Variable ${rest}`;
  expect(told(answer({ message, extensions: { code: 'BAD_USER_INPUT' } }), values)).toEqual([problem]);
  expect(told({ errors: [{ message }] }, values)).toEqual([problem]);
});

test.each([
  { message: 'Too odd', extensions: { argumentName: 'email' } },
  { message: 'Too odd', extensions: { field: ['input', 'email'] } },
  { message: 'Too odd', extensions: { invalidArgs: ['email'] } },
  { message: 'Not saved', extensions: { validation: { 'input.email': ['Too odd'] } } },
  { message: 'Not saved', extensions: { complaints: { email: ['Too odd'] } } },
  { message: 'Not saved', extensions: { problems: [{ path: ['email'], message: 'Too odd' }] } },
  { message: 'Bad Request Exception', extensions: { originalError: { statusCode: 400, message: ['email: Too odd'] } } },
  { message: '[{"code":"custom","path":["email"],"message":"Too odd"}]' },
])('finds the field in %j', (error) => {
  expect(told(answer({ ...error, path: ['age'] }), values, 200)).toEqual(['email value_error "Too odd"']);
});

test("an error's path is the query's", () => {
  const errors = [{ message: 'Closed', path: ['email'] }];
  expect(told(answer(...errors), values)).toEqual(['* request_refused "Closed"']);
  expect(told({ data: { email: null }, errors }, values)).toEqual(['* request_refused "Closed"']);
  expect(told({ data: null, errors }, values)).toEqual(['email value_error "Closed"']);
});

test('each error has a status of its own', () => {
  const body = answer(
    { message: 'The pool is dry', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
    { message: 'Too odd', extensions: { field: 'age' } },
  );
  expect(told(body, values, 200)).toEqual(['* server_error', 'age value_error "Too odd"']);
});

test.each([
  [{ message: 'Cannot query field "z" on type "Query".' }, '* request_refused'],
  [{ message: 'Any words', extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }, '* request_refused'],
  [
    { message: 'no int', extensions: { code: 'parse-failed', path: '$.selectionSet.add.args.object.age' } },
    'age value_error',
  ],
  [{ message: 'check has failed', extensions: { code: 'permission-error', path: '$' } }, '* forbidden'],
  [
    {
      message: 'Uniqueness violation. duplicate key value violates unique constraint "users_email_key"',
      extensions: { code: 'constraint-violation', path: '$' },
    },
    'email taken',
  ],
  [
    {
      message: 'Value for field "email" in collection "users" has to be unique.',
      extensions: { code: 'RECORD_NOT_UNIQUE', field: 'email' },
    },
    'email taken',
  ],
  [
    {
      message: 'Full',
      extensions: { code: 'INTERNAL_SERVER_ERROR', originalError: { statusCode: 409, message: 'Full' } },
    },
    '* conflict "Full"',
  ],
])('%j is %s', (error, problem) => {
  expect(told(answer(error), values, 200)).toEqual([problem]);
});
