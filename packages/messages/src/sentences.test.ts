import { problem } from '@formglot/schema';
import fc from 'fast-check';
import { createInstance } from 'i18next';
import { expect, test, vi } from 'vitest';
import de from '../locales/de.json';
import { candidatesFor, carry, toPattern } from './sentences.ts';
import { createTranslator } from './translator.ts';

const say = (catalog, text, fault = {}, locale = 'de_DE') =>
  createTranslator({ catalogs: { [locale]: catalog } }).translate(problem('name', { text, ...fault }), { locale })
    .message;

test.each([
  [
    'Decimal input should have no more than {} in total',
    'Insgesamt höchstens {}',
    'Decimal input should have no more than 3 digits in total',
    'Insgesamt höchstens 3 digits',
  ],
  ['between {} and {}', 'von {} bis {}', 'between 1 and 9', 'von 1 bis 9'],
  ['between {} and {}', 'bis {1}, ab {0}, ja {0}', 'between 1 and 9', 'bis 9, ab 1, ja 1'],
  ['{1} follows {0}', '{0} vor {1}', 'b follows a', 'a vor b'],
  ['between {low} and {high}', 'bis {high} ab {{low}}', 'between 1 and 9', 'bis 9 ab 1'],
  ['at least {} character{}', 'mindestens {} Zeichen', 'at least 1 character', 'mindestens 1 Zeichen'],
  ['required', 'Pflicht', 'required', 'Pflicht'],
  ['{}px', '{} Pixel', '12px', '12 Pixel'],
  ['{} is reserved', '{label}: {} ist belegt', 'root is reserved', 'Name: root ist belegt'],
  ['(a+)+ [x] ^$ \\ | . * ? {}', 'Zeichen {}', '(a+)+ [x] ^$ \\ | . * ? !', 'Zeichen !'],
  ['match \\d{5} in {}', '{} braucht \\d{5}', 'match \\d{5} in zip', 'zip braucht \\d{5}'],
  ['got {}', 'war {}', 'got one\ntwo', 'war one\ntwo'],
  ['Value error, {0} is odd', 'x', 'five is odd', 'five is odd'],
  ['Value error, Under {} years', 'Unter {} Jahren', 'Under 18 years', 'Unter 18 Jahren'],
  ['Value error, Too plain', 'Zu schlicht', 'Too plain', 'Zu schlicht'],
])('%s → %s', (key, translation, text, expected) => {
  expect(say({ [key]: translation }, text)).toBe(expected);
});

test.each([
  ['a.c {}', 'abc 1'],
  ['over {} years', 'not over 5 years'],
  ['over {} years', 'over 5 years ago'],
  ['ab{}ba', 'aba'],
  ['match \\d{5}', 'match \\d{6}'],
])('%s does not match %s', (key, text) => {
  expect(say({ [key]: 'Treffer' }, text)).toBe(text);
});

test('prefers the most specific key, in any order', () => {
  const entries = [
    ['Should be {}', 'a {}'],
    ['Should be above {}', 'b {}'],
    ['Should be above or at {}', 'c {}'],
    ['Should be above 0', 'd'],
  ];
  const texts = ['Should be 1', 'Should be above 1', 'Should be above or at 1', 'Should be above 0'];
  for (const order of [entries, entries.toReversed()])
    expect(texts.map((text) => say(Object.fromEntries(order), text))).toEqual(['a 1', 'b 1', 'c 1', 'd']);
});

test('keeps what it carries over literal', () => {
  const value = '{} {1} {{label}} $t(missing) $& <b>';
  expect(say({ 'Not {}: {}': 'Nicht {}: {}' }, `Not ${value}: x`)).toBe(`Nicht ${value}: x`);
});

test("fills a named hole from the problem's parameters, and passes over a translation that it cannot fill", () => {
  expect(say({ 'over {}': 'über {gt}' }, 'over 1000.5', { params: { gt: 1000.5 } })).toBe('über 1.000,5');
  expect(say({ 'over {}': 'über {1}' }, 'over 5')).toBe('over 5');
});

test('picks the plural form by the first number, and isolates values in right-to-left text', () => {
  const pl = { '{}: {} files_one': 'plik', '{}: {} files_few': 'pliki', '{}: {} files_other': 'plików' };
  expect([1, 3, 5].map((count) => say(pl, `zip: ${count} files`, {}, 'pl'))).toEqual(['plik', 'pliki', 'plików']);
  expect(say({ 'not {}': 'ليس {}' }, 'not A (b)', {}, 'ar')).toBe('ليس \u2068A (b)\u2069');
});

test("comes after the field's message and before the code's", () => {
  const translator = createTranslator({ catalogs: { de: { ...de, '{} is in use': '{} ist belegt' } } });
  const taken = problem('name', { code: 'taken', text: 'ada is in use', source: 'backend' });
  expect(translator.translate(taken, { locale: 'de-AT' }).message).toBe('ada ist belegt');
  expect(translator.translate(taken, { locale: 'de', messages: { taken: 'Weg' } }).message).toBe('Weg');
});

test('finds a sentence that the app adds to i18next later', async () => {
  const i18n = createInstance();
  await i18n.init({ resources: { de: { formglot: { 'a {}': 'A {}' } } } });
  const translator = createTranslator({ i18n });
  const translate = () => translator.translate(problem('x', { text: 'b 1' }), { locale: 'de' }).message;
  expect(translate()).toBe('b 1');
  i18n.addResource('de', 'formglot', 'b {}', 'B {}');
  expect(translate()).toBe('B 1');
});

test.each([
  ['at the start', (n) => `Rule${n} needs at least {} items`],
  ['at the end', (n) => `Input should be {} under rule ${n}`],
  ['between holes', (n) => `{} breaks rule-${n} by {}`],
])('tries a handful of 5,000 keys that differ %s', (_, keyFor) => {
  const catalog = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [keyFor(n), `Regel ${n}: {}`]));
  for (const n of [0, 2500, 4999]) {
    const text = keyFor(n).replaceAll('{}', 'x');
    expect(candidatesFor(catalog, text).length).toBeLessThan(10);
    expect(say(catalog, text)).toBe(`Regel ${n}: x`);
  }
});

test('indexes a catalog once', () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const catalog = new Proxy({ 'a {}': 'b {}' }, { ownKeys });
  for (const text of ['a 1', 'a 2', 'none']) candidatesFor(catalog, text);
  expect(ownKeys).toHaveBeenCalledOnce();
});

test('searches hostile text once for each literal', () => {
  const pattern = toPattern('{} a {} a {} a {} a {} b {} a');
  const text = ' a'.repeat(100_000);
  const indexOf = vi.spyOn(String.prototype, 'indexOf');
  const values = carry(pattern, text);
  const searches = indexOf.mock.contexts.filter((searched) => searched === text).length;
  indexOf.mockRestore();
  expect([values, searches]).toEqual([undefined, 5]);
});

test('matches exactly the texts that a regular expression would', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', 'b', ' '), maxLength: 3 });
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' '), maxLength: 9 });
  fc.assert(
    fc.property(fc.array(piece, { minLength: 2, maxLength: 4 }), text, (literals, said) => {
      const key = literals.join('{}');
      const [found] = candidatesFor({ [key]: 'x' }, said);
      expect(found && carry(found, said)).toEqual(new RegExp(`^${literals.join('(.*?)')}$`).exec(said)?.slice(1));
    }),
    { seed: 6, numRuns: 5000 },
  );
});
