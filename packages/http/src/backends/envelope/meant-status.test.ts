import { expect, test } from 'vitest';
import { told } from '../../testing/told.ts';

test.each([
  [{ errors: [{ message: 'Unauthorized', extensions: { code: 'UNAUTHENTICATED' } }] }, '* unauthorized'],
  [{ error: { message: 'NOT_FOUND', code: -32004, data: { code: 'NOT_FOUND', path: 'a' } } }, '* not_found'],
  [{ code: 'permission_denied', message: 'Members only' }, '* forbidden "Members only"'],
  [{ code: 'TOO_MANY_REQUESTS' }, '* rate_limited'],
  [{ code: 'internal', msg: 'The pool is dry' }, '* server_error'],
  [[{ error: { json: { message: 'The pool is dry', data: { httpStatus: 500 } } } }], '* server_error'],
  [{ errors: [{ message: 'Dry', extensions: { code: 'INTERNAL_SERVER_ERROR', field: 'seat' } }] }, '* server_error'],
  [{ serverError: 'Something went wrong while executing the operation.' }, '* server_error'],
  [{ success: false }, '* request_refused'],
  [{ message: 'Sold out', data: { status: 'unavailable' } }, '* request_refused "Sold out"'],
  [{ errors: [{ field: 'seat', code: 'unavailable' }] }, 'seat unavailable'],
])('%j is %s', (body, problem) => {
  expect([200, 422].flatMap((status) => told(body, { seat: '' }, status))).toEqual([problem, problem]);
});

test('a telling status is believed', () => {
  expect(told({ code: 'unavailable', message: 'Sold out' }, {}, 409)).toEqual(['* conflict "Sold out"']);
});
