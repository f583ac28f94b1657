import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiateLocale } from './negotiate-locale.ts';

const supported = ['en', 'de', 'de-AT', 'fr', 'pt-BR', 'pt-PT', 'zh-CN', 'zh-TW', 'sr-Latn', 'nb'];

test.each([
  ['fr, de', 'fr'],
  ['de;q=0.4, fr;q=0.7', 'fr'],
  [' DE ; Q=0.9 , fr;q=.1', 'de'],
  ['ja, de;q=0.1', 'de'],
  ['de-CH, fr;q=0.9', 'de'],
  ['de_at', 'de-AT'],
  ['de-AT-1996', 'de-AT'],
  ['de-*', 'de'],
  ['pt', 'pt-BR'],
  ['pt-PT', 'pt-PT'],
  ['zh', 'zh-CN'],
  ['zh-HK', 'zh-TW'],
  ['zh-Hant-CN', 'zh-TW'],
  ['sr-Cyrl, fr;q=0.5', 'fr'],
  ['no', 'nb'],
  ['*', 'en'],
  ['*;q=0.1, fr;q=0.5', 'fr'],
  ['en;q=0.1, *', 'de'],
  ['fr-CA, *;q=0', 'fr'],
  ['fr;q=0', 'en'],
  ['en;q=0', 'de'],
  ['de-CH, de;q=0.000', 'en'],
  ['de;q=0, de-AT;q=0.2', 'de-AT'],
  ['de-CH;q=0, de', 'de'],
  ['*;q=0', 'en'],
  ['de;q=high, fr;q=0.1', 'fr'],
  ['de;q=-1, fr;q=0.1', 'fr'],
  [',,;;, __proto__, <x>, constructor, fr', 'fr'],
  ['', 'en'],
  [null, 'en'],
  [undefined, 'en'],
])('%j gives %s', (header, locale) => {
  expect(negotiateLocale(header, supported)).toBe(locale);
});

test('answers in the spelling of the supported list', () => {
  expect(negotiateLocale('pt-BR', ['en', 'pt_br'])).toBe('pt_br');
});

test('needs a language to fall back on', () => {
  expect(() => negotiateLocale('en', [])).toThrow('At least one supported language');
});

test('any header gives a supported language', () => {
  const part = fc.oneof(fc.constantFrom('de', 'und', 'root', '-', '-u-', '-x-', ',', ';q=', '0', '*'), fc.string());
  fc.assert(
    fc.property(fc.array(part), (parts) => supported.includes(negotiateLocale(parts.join(''), supported))),
    { seed: 7, numRuns: 2000 },
  );
});
