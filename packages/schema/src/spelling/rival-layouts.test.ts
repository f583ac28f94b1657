import { expect, test } from 'vitest';
import { readDate } from './read-date.ts';
import { writeDate } from './write-date.ts';

test.each([
  ['en-BR', '03/04/2026'],
  ['en-BR', '13/04/05'],
  ['en-CA', '03-04-05'],
  ['sv-FI', '03-04-05'],
  ['pa-Arab', '03-04-05'],
  ['cv', '03.04.05'],
  ['om', '03/04/2026'],
])('%s refuses %s, which is another day in another version of Intl', (locale, text) => {
  expect(readDate(text, locale)).toBeUndefined();
});

test.each([
  ['en-BR', '23/11/2026', '2026-11-23'],
  ['en-BR', '11/23/2026', '2026-11-23'],
  ['en-BR', '04/04/2026', '2026-04-04'],
  ['en-BR', '4 Mar 2026', '2026-03-04'],
  ['en-CA', '2026-3-4', '2026-03-04'],
  ['sv-FI', '23.4.26', '2026-04-23'],
  ['sv', '26-03-04', '2026-03-04'],
  ['en-US', '03/04/2026', '2026-03-04'],
  ['en-Latn-US', '03/04/2026', '2026-03-04'],
  ['de-US', '03.04.2026', '2026-04-03'],
])('%s reads %s', (locale, text, iso) => {
  expect(readDate(text, locale)).toBe(iso);
});

test('where the order is in dispute, every date is written in ISO', () => {
  expect(writeDate('2030-12-31', 'en-BR')).toBe('2030-12-31');
  expect(writeDate('2030-12-31', 'sv-FI')).toBe('31.12.2030');
});
