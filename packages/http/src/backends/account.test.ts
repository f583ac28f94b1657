import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { email: '', password: '' };

test.each([
  [{ code: 'USER_ALREADY_EXISTS', message: 'User already exists.' }, 'email taken'],
  [{ code: 422, error_code: 'user_already_exists', msg: 'User already registered' }, 'email taken'],
  [{ code: 'PASSWORD_TOO_SHORT', message: 'Password too short' }, 'password bytes_too_short'],
  [
    { code: 'weak_password', message: 'Password should be at least 6 characters.' },
    'password string_too_short {"min_length":6}',
  ],
  [{ errors: { PasswordRequiresDigit: ['Add a digit'] } }, 'password value_error "Add a digit"'],
  [[{ code: 'DuplicateUserName', description: "Username 'a' is already taken." }], 'email taken'],
  [{ code: 'INVALID_EMAIL_OR_PASSWORD', message: 'No such account' }, '* request_refused "No such account"'],
  [{ code: 'phone_exists', message: 'That number is in use' }, '* request_refused "That number is in use"'],
])('%j is %s', (body, problem) => {
  expect(told(body, values)).toEqual([problem]);
});
