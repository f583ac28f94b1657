import { STATUS_CODES } from 'node:http';
import { expect, test } from 'vitest';
import { isStockPhrase } from './is-stock-phrase.ts';

test('knows the reason phrase of each 4xx status, with and without its number', () => {
  const phrases = Object.entries(STATUS_CODES)
    .filter(([status]) => status.startsWith('4') && status !== '418')
    .flatMap(([status, phrase]) => [`${phrase}`, `${status} ${phrase}`, `${status}: ${phrase}.`]);
  expect(phrases.length).toBeGreaterThan(60);
  expect(phrases.filter((phrase) => !isStockPhrase(phrase))).toEqual([]);
});

test.each([
  'Not authenticated',
  'Unauthenticated.',
  'Request was throttled. Expected available in 12 seconds.',
  'Cannot POST /trips',
  'Route POST:/trips not found',
  'The given data was invalid.',
])('%j is stock', (text) => {
  expect(isStockPhrase(text)).toBe(true);
});

test.each(['Voucher not found', 'Conflict with your 9:00 booking', 'Cannot delete a paid trip', '404 seats are taken'])(
  '%j is not',
  (text) => {
    expect(isStockPhrase(text)).toBe(false);
  },
);
