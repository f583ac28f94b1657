import { expect, test } from 'vitest';
import { told } from '../../testing/told.ts';

const values = { email: '', body: '', legs: [{ fare: 0 }] };
const issues = [{ path: ['email'], message: 'Too odd' }];
const call = {
  message: JSON.stringify(issues, null, 2),
  code: -32600,
  data: { code: 'BAD_REQUEST', httpStatus: 400, path: 'legs' },
};

test.each<unknown>(
  [
    { error: call },
    [{ result: { data: 1 } }, { error: { json: call } }],
    {
      error: {
        message: 'No',
        data: { httpStatus: 400, path: 'legs', zodError: { fieldErrors: { email: ['Too odd'] } } },
      },
    },
    { data: { book: { userErrors: [{ field: ['input', 'email'], message: 'Too odd' }] } } },
    { data: { shop: { book: { errors: { email: ['Too odd'] } } } }, errors: [] },
    { data: { email: { userErrors: [{ field: ['email'], message: 'Too odd' }] } } },
    { outcome: [{ attempt: { errors: issues } }] },
    { message: 'Bad Request', _embedded: { errors: [{ message: 'trip.email: Too odd' }] } },
    { detail: 'Validation failed for POST /', extra: [{ key: 'email', message: 'Too odd', source: 'body' }] },
    { errors: [{ message: 'Too odd', meta: { param_name: 'email' } }] },
    { errors: [{ message: 'Too odd', location: 'body.email' }] },
    {
      errors: [
        { name: 'ValidationError', message: 'Invalid', data: { errors: [{ path: 'email', message: 'Too odd' }] } },
      ],
    },
    { errors: [{ name: 'ValidationError', message: 'Invalid', data: [{ field: 'email', message: 'Too odd' }] }] },
    { error: { message: 'Invalid', details: { codes: { email: ['odd'] }, messages: { email: ['Too odd'] } } } },
    { name: 'BadRequest', code: 400, className: 'bad-request', message: 'Invalid', errors: { email: 'Too odd' } },
    { msg: 'Too odd', meta: { argument: 'email' } },
    { message: `Not saved: ${JSON.stringify({ errors: { email: ['Too odd'] } })}` },
    { message: '[body.email] Too odd', code: 'VALIDATION_ERROR' },
    { validation: { body: { source: 'body', keys: ['email'], message: 'Too odd' } } },
    { validationErrors: { email: { _errors: ['Too odd'] } } },
    { validationErrors: { formErrors: [], fieldErrors: { email: ['Too odd'] } } },
    { status: 'fail', data: { email: 'Too odd' } },
    { detail: [{ type: 'value_error', loc: ['body', 'body', 'email'], msg: 'Too odd' }] },
    { name: 'ValidationError', path: 'email', message: 'Too odd', errors: ['Too odd'], inner: [] },
  ].map((body) => [body]),
)('finds the error in %j', (body) => {
  expect(told(body, values, 422)).toEqual(['email value_error "Too odd"']);
});

test('several errors in one text are taken apart', () => {
  const bodies = [
    { message: '[body.email] Too odd; [body.legs.0.fare] Too low' },
    { message: 'Trip validation failed: email: Too odd, legs.0.fare: Too low' },
    { message: 'book.trip.email: Too odd, book.trip.legs[0].fare: Too low' },
    { validation: { body: { source: 'body', keys: ['email', 'legs.0.fare'], message: 'Too odd. Too low' } } },
  ];
  for (const body of bodies) {
    expect(told(body, values)).toEqual(['email value_error "Too odd"', 'legs.0.fare value_error "Too low"']);
  }
});

test.each([
  { message: 'Closed', input: { draft: { errors: issues } } },
  { message: 'Closed', path: '/email', name: 'email' },
  { error: { message: 'Closed', data: { httpStatus: 400, path: 'email' } } },
  { serverError: 'Closed' },
  { status: 'fail', data: { message: 'Closed' } },
  { ok: false, error: 'Closed' },
])("%j is the form's", (body) => {
  expect(told(body, values, 200)).toEqual(['* request_refused "Closed"']);
});

const named = Object.fromEntries(
  ['type', 'title', 'file', 'message', 'code', 'details', 'name', 'description'].map((key) => [key, '']),
);

test.each([
  { type: 'https://example.com/closed', title: 'Closed' },
  { code: 'invalid', message: 'Closed' },
  { message: 'Closed', file: '/srv/a.php', line: 4 },
  { message: 'Closed', details: 'Since noon', hint: null, code: 'P0001' },
  { code: 3, message: 'Closed', details: [{ '@type': 'a/b', reason: 'Since noon' }] },
  { code: 400, name: 'Bad Request', description: 'Closed' },
])('the keys of %j are no fields', (body) => {
  expect(told(body, named)).toEqual(['* request_refused "Closed"']);
});

test("such fields' own errors land", () => {
  expect(told({ name: 'Too odd', message: 'Too dull' }, named)).toHaveLength(2);
  expect(
    told({ code: 400, message: 'No', data: { code: { code: 'validation_odd', message: 'Too odd' } } }, named),
  ).toEqual(['code validation_odd "Too odd"']);
});

test.each([
  { code: 'FST_ERR_VALIDATION', message: "headers must have required property 'email'" },
  { detail: [{ type: 'missing', loc: ['cookie', 'email'], msg: 'Field required' }] },
  { errors: [{ type: 'field', location: 'headers', path: 'email', msg: 'Invalid value' }] },
  { errors: [{ source: { header: 'email' }, detail: 'Absent' }] },
  { errors: [{ location: 'header.email', message: 'Absent' }] },
  { errors: { headers: { email: ['Absent'] } } },
  { extra: [{ key: 'email', source: 'header', message: 'Absent' }] },
  { validation: { headers: { source: 'headers', keys: ['email'], message: 'Absent' } } },
  { _embedded: { errors: [{ path: '/email', message: 'Required Header [email] not specified' }] } },
  { on: 'headers', errors: [{ path: '/email', message: 'Absent' }] },
])('the header in %j is no field', (body) => {
  expect(told(body, values)).toEqual(['* request_refused']);
});
