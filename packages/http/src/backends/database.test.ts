import { expect, test } from 'vitest';
import { told } from '../testing/told.ts';

const values = { email: '', firstName: '', code: '', details: '', users: '' };
const unique = (name: string) => `duplicate key value violates unique constraint "${name}"`;

test.each([
  [
    { code: '23505', details: 'Key (org_id, lower(email::text))=(1, a) already exists.', message: unique('x') },
    'email taken',
  ],
  [{ code: '23505', details: null, hint: null, message: unique('users_first_name_key') }, 'firstName taken'],
  [{ code: '23505', details: null, hint: null, message: unique('users_pkey') }, '* conflict'],
  [{ detail: 'Key (slug)=(a) already exists.' }, '* conflict'],
  [{ error: "Duplicate entry 'a' for key 'users.users_email_unique'" }, 'email taken'],
  ['UNIQUE constraint failed: users.email', 'email taken'],
  [{ message: 'E11000 duplicate key error collection: a.users index: email_1 dup key: { email: "a" }' }, 'email taken'],
  [{ code: 11000, keyPattern: { email: 1 }, keyValue: { email: 'a' } }, 'email taken'],
  [{ code: 'P2002', meta: { modelName: 'User', target: ['email'] } }, 'email taken'],
  [{ code: 'P2002', meta: { target: 'User_email_key' } }, 'email taken'],
  [
    { message: 'Invalid `prisma.user.create()` invocation:\n\nUnique constraint failed on the fields: (`email`)' },
    'email taken',
  ],
  [
    { errors: [{ path: 'users_email_uq', message: 'users_email_uq must be unique', validatorKey: 'not_unique' }] },
    'email taken',
  ],
  [{ errors: { email: [unique('uq_17')] } }, 'email taken'],
  [
    { code: '23502', message: 'null value in column "email" of relation "users" violates not-null constraint' },
    'email missing',
  ],
  [{ message: "Column 'owner_id' cannot be null" }, '* request_refused'],
  [{ code: '23514', hint: null, message: 'Any words' }, '* request_refused'],
  [{ code: '42501', message: 'new row violates row-level security policy for table "users"' }, '* forbidden'],
  [{ code: 'P0001', hint: null, message: 'We are closed' }, '* request_refused "We are closed"'],
  [{ message: 'Each duplicate entry is removed' }, '* request_refused "Each duplicate entry is removed"'],
])('%j is %s', (body, problem) => {
  expect(told(body, values)).toEqual([problem]);
});
