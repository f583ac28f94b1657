import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

test.each([
  { detail: 'CSRF Failed: CSRF token missing.' },
  '<html><h1>Forbidden</h1><p>CSRF verification failed. Request aborted.</p></html>',
  { status: 422, exception: '#<ActionController::InvalidAuthenticityToken>' },
  "Can't verify CSRF token authenticity.",
  { message: 'CSRF token mismatch.' },
  { code: 'EBADCSRFTOKEN' },
  { message: "Invalid CSRF Token 'null' was found on the request parameter '_csrf'" },
  'The required antiforgery cookie is not present.',
  { errors: { csrf_token: ['The tokens differ'], nick: ['Too odd'] } },
  { errors: ['The CSRF token is invalid. Please try to resubmit the form.'] },
  { code: 'PGRST303', message: 'JWT expired' },
  { detail: 'Given token not valid for any token type', code: 'token_not_valid' },
  { name: 'JsonWebTokenError', message: 'invalid signature' },
  { errors: [{ message: 'Could not verify JWT: JWTExpired', extensions: { code: 'invalid-jwt' } }] },
])('%j says that the session has expired', (body) => {
  expect(told(body, { nick: '', token: '' }, 403)).toEqual(['* session_expired']);
});

test('so does 419, whatever comes with it', () => {
  expect(told({ message: 'Start again' }, {}, 419)).toEqual(['* session_expired']);
});

test("a token with no further name is the session's only with a 401, in a form that has none", () => {
  const body = { message: 'Token has expired' };
  expect(told(body, { nick: '' }, 401)).toEqual(['* session_expired']);
  expect(told(body, { token: '' }, 401)).toEqual(['* unauthorized "Token has expired"']);
  expect(told(body, { nick: '' }, 400)).toEqual(['* request_refused "Token has expired"']);
});

test('a field keeps its own error', () => {
  expect(told({ token: ['Token has expired'] }, { token: '' }, 401)).toEqual(['token value_error "Token has expired"']);
  expect(told({ errors: [{ field: 'token', message: 'jwt expired' }] }, { token: '' })).toEqual(['token value_error']);
});

test('a page that merely carries a token says nothing', () => {
  const page = '<meta name="csrf-token" content="a"><script>warn("CSRF token not found")</script><p>Not here</p>';
  expect(told(page, {}, 404)).toEqual(['* not_found']);
});
