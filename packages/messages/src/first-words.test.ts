import { expect, test } from 'vitest';
import en from '../locales/en.json';
import { FIRST_WORDS } from './first-words.ts';

test('the first words are those of the English catalog, and all of its ui_ keys', () => {
  const first = Object.entries(en).filter(([key]) => /^ui_|^network_error$/.test(key));
  expect(FIRST_WORDS).toEqual(Object.fromEntries(first));
});
