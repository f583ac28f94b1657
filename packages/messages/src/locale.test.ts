import { expect, test } from 'vitest';
import { directionOf, matchLocales } from './locale.ts';

const TAGS = ['en', 'de', 'nb', 'pt', 'pt-BR', 'zh-CN', 'zh-TW'];

test.each([
  ['de_DE', 'de'],
  ['de-de', 'de'],
  ['de_AT.UTF-8@euro', 'de'],
  ['zh', 'zh-CN'],
  ['zh-Hans-HK', 'zh-CN'],
  ['zh-Hant', 'zh-TW'],
  ['zh-HK', 'zh-TW'],
  ['no', 'nb'],
  ['nn-NO', 'nb'],
  ['pt-PT', 'pt'],
  ['pt_br', 'pt-BR'],
  ['yo', undefined],
  ['und', undefined],
  ['not a locale', undefined],
])('%s finds %s', (locale, tag) => {
  expect(matchLocales(locale, TAGS)[0]).toBe(tag);
});

test('never falls back to another script', () => {
  expect(matchLocales('zh-HK', TAGS)).toEqual(['zh-TW']);
});

test('tells the direction', () => {
  expect(['ar', 'he_IL', 'fa', 'de', '?'].map(directionOf)).toEqual(['rtl', 'rtl', 'rtl', 'ltr', 'ltr']);
});
