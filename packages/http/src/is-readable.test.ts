import { expect, test } from 'vitest';
import { isReadable } from './is-readable.ts';

test.each([
  'We open at 9:30 (local time)',
  'Write to us at help.example.org',
  'Use a value < 5, and no <b> tags',
  '<script> tags are not allowed',
  'Error: this seat is gone',
  'Two lines\nat most',
  '残席がありません',
  'Read https://example.com/terms first',
  'Select a seat from the plan',
  'Failed to fetch your bookings. Try again',
  'Field "Name" is too long',
  'We have no times for table 4',
])('%j can be shown', (text) => {
  expect(isReadable(text)).toBe(true);
});

test.each([
  ' \n',
  7,
  '<!DOCTYPE html><html><head><title>Oops',
  '<?xml version="1.0"?><Error>',
  'Failed: [object Object]',
  'Error: no\n    at save (/srv/app.js:4:11)',
  "TypeError: Cannot read properties of undefined (reading 'id')",
  'Traceback (most recent call last):\n  File "app.py", line 3',
  'no\n\tat shop.Cart.add(Cart.java:40)',
  'System.InvalidOperationException: Sequence contains no elements',
  '#0 /srv/index.php(12): save()',
  "app/cart.rb:9:in 'add'",
  'panic: no\n\ngoroutine 1 [running]:',
  '\0\u0001binary',
  'insert or update on table "a" violates foreign key constraint "a_b_fkey"',
  'permission denied for table users',
  'Cast to Number failed for value "ten" (type string) at path "age"',
  '[{"code":"too_small","path":["a"',
  'Syntax Error: Expected Name, found "}".',
  'Cannot open /var/data/a.db',
  'https://example.com/problems/closed',
  'Request failed with status code 422',
  'HTTP error! status: 400',
  'Failed to fetch',
  'JWT expired',
])('%j cannot', (text) => {
  expect(isReadable(text)).toBe(false);
});

test('nor can a dump', () => {
  expect(isReadable('x'.repeat(1001))).toBe(false);
});

test.each([
  'Invalid token eyJhbGci.e30.abc',
  'Invalid API Key provided: sk_test_123',
  'could not connect to postgres://app:word@db/app',
  'dial tcp: connect: connection refused',
  "'NoneType' object has no attribute 'id'",
  'user.save is not a function',
])('%j is a secret, or is for programmers', (text) => expect(isReadable(text)).toBe(false));
