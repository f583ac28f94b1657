import { problem } from '@formglot/schema';
import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import ar from '../locales/ar.json';
import de from '../locales/de.json';
import fr from '../locales/fr.json';
import { createTranslator } from './translator.ts';

const translator = createTranslator({ catalogs: { de, fr, ar } });
const at = (code, params = {}, more = {}) => problem('name', { code, params, ...more });
const say = (given, locale, options = {}) => translator.translate(given, { locale, ...options }).message;
const short = at('string_too_short', { min_length: 3 });

test('gives a message and a full message', () => {
  expect(translator.translate(short, { locale: 'de', label: 'Name' })).toEqual({
    message: 'Bitte mindestens 3 Zeichen eingeben',
    fullMessage: 'Name: Bitte mindestens 3 Zeichen eingeben',
  });
  expect(translator.translate(short, { label: 'Name' })).toEqual({
    message: 'Enter at least 3 characters',
    fullMessage: 'Name must be at least 3 characters',
  });
});

test('picks each plural form', () => {
  expect(say(at('string_too_short', { min_length: 1 }), 'en')).toBe('Enter at least 1 character');
  for (const [count, form] of [
    [1, 'one'],
    [2, 'two'],
    [3, 'few'],
    [11, 'many'],
    [100, 'other'],
  ]) {
    const expected = ar[`too_short_${form}`].replace('{{min_length}}', `\u2068${count.toLocaleString('ar')}\u2069`);
    expect(say(at('too_short', { actual_length: 0, min_length: count }), 'ar')).toBe(expected);
  }
});

test.each([
  ['greater_than', { gt: 1234.5 }, 'de', '1.234,5'],
  ['less_than', { lt: 3.4e38 }, 'de', '3,4E38'],
  ['greater_than', { gt: '12345678901234567890.10' }, 'en', '12,345,678,901,234,567,890.10'],
  ['greater_than', { gt: 1234.5 }, 'ar-EG', '١٬٢٣٤٫٥'],
  ['greater_than_equal', { ge: '2026-03-04' }, 'en', 'Enter a date on or after March 4, 2026'],
  ['greater_than_equal', { ge: '2026-03-04T00:00:00.000Z' }, 'de', '4. März 2026'],
  ['less_than', { lt: '21:05' }, 'en-GB', 'Enter a time before 21:05'],
  ['literal_error', { expected: ['a', 'b', 3] }, 'de', 'a, b oder 3'],
  ['literal_error', { expected: [1, 2, 3, 4, 5, 6, 7] }, 'en', 'Choose one of the options'],
  ['file_too_large', { max_size: 5 * 1024 ** 2 }, 'en', '5 MB'],
  ['file_too_large', { max_size: 2_000_000 }, 'en', '2 MB'],
  ['rate_limited', { retry_after: 30 }, 'de', 'in 30 Sekunden'],
  ['decimal_parsing', {}, 'de', '1.234,5'],
  ['date_type', {}, 'de', '31.12.2030'],
  ['date_parsing', { reason: 'nonexistent' }, 'en', 'Enter a real date'],
])('%s %j in %s says %s', (code, params, locale, expected) => {
  expect(say(at(code, params), locale)).toContain(expected);
});

test('European Portuguese has a plural for zero, and Brazilian a singular', async () => {
  const both = createTranslator({
    catalogs: Object.fromEntries(['pt', 'pt-BR'].map((tag) => [tag, { own_one: 'um', own_other: 'vários' }])),
  });
  expect(['pt', 'pt-BR'].map((locale) => both.translate(at('own', { count: 0 }), { locale }).message)).toEqual([
    'vários',
    'um',
  ]);
});

test('gives an API caller examples in wire format', () => {
  expect(say(at('date_parsing'), 'de', { wire: true })).toContain('2030-12-31');
});

test('keeps labels, parameters and texts literal', () => {
  const label = '<b>{{min_length}}</b> & $t(missing) $&';
  expect(translator.translate(short, { label }).fullMessage).toBe(`${label} must be at least 3 characters`);
  expect(translator.translate(short, { label, locale: 'de' }).fullMessage).toBe(
    `${label}: Bitte mindestens 3 Zeichen eingeben`,
  );
  expect(say(at('string_includes', { part: '{{label}}' }), 'en')).toBe('Include “{{label}}”');
  for (const text of ['missing', 'ui_add', 'constructor', 'a.b:c {{label}} $t(taken)'])
    expect(say(at('value_error', {}, { text }), 'de')).toBe(text);
});

test('never shows a code, a hole or a blank', () => {
  expect(say(at('no_such_code'), 'de')).toBe(de.value_error);
  expect(say(at('constructor'), 'en')).toBe('Check this entry');
  expect(say(at('string_too_short'), 'en')).toBe('Check this entry');
  expect(say(problem('', 'no_such_code'), 'en')).toBe('Something went wrong. Try again');
  expect(say(problem('', 'value_error'), 'en')).toBe('Check this entry');
  for (const locale of ['yo', 'not a locale', '']) expect(say(short, locale)).toBe('Enter at least 3 characters');
});

describe('order of look-up', () => {
  const own = createTranslator({
    catalogs: {
      de: { ...de, 'Too plain': 'Zu schlicht', fields: { 'items.*.price': { missing: 'Preis fehlt' } } },
      'de-AT': { taken: 'Scho weg' },
    },
  });
  const inGerman = (given, options = {}) => own.translate(given, { locale: 'de', ...options }).message;

  test("the field's message comes first", () => {
    expect(inGerman(at('taken', {}, { text: 'Too plain' }), { messages: { taken: 'Weg: {{label}}' } })).toBe(
      'Weg: Name',
    );
    expect(inGerman(problem('items.3.price', { code: 'missing', text: 'Mine' }))).toBe('Preis fehlt');
  });
  test("then the text's entry, the author's text and the code", () => {
    expect(inGerman(at('taken', {}, { text: 'Too plain' }))).toBe('Zu schlicht');
    expect(inGerman(at('taken', {}, { text: 'Mine' }), { formMessages: { taken: 'Form' } })).toBe('Mine');
    expect(inGerman(at('taken'), { formMessages: { taken: () => 'Form' } })).toBe('Form');
    expect(inGerman(at('taken'), { locale: 'de-AT' })).toBe('Scho weg');
    expect(inGerman(at('missing'), { locale: 'de-AT' })).toBe(de.missing);
    expect(inGerman(at('taken'))).toBe(de.taken);
  });
  test("a backend's text yields to the code, but not to English or a catch-all", () => {
    const backend = { text: 'Theirs', source: 'backend' };
    expect(inGerman(at('taken', {}, backend))).toBe(de.taken);
    expect(inGerman(at('taken', {}, backend), { locale: 'yo' })).toBe('Theirs');
    expect(inGerman(at('their_code', {}, backend))).toBe('Theirs');
    expect(inGerman(at('value_error', {}, backend))).toBe('Theirs');
  });
});

test("reads the app's instance whatever its settings, and leaves it as it was", async () => {
  const i18n = createInstance();
  await i18n.init({
    lng: 'en',
    keySeparator: '_',
    pluralSeparator: '#',
    interpolation: { prefix: '[[', suffix: ']]' },
    resources: {},
  });
  const app = createTranslator({ i18n });
  expect(app.translate(at('missing')).fullMessage).toBe('Fill in Name');
  i18n.addResourceBundle('en', 'formglot', { missing: 'Needed', labels: { name: "Cat's <name>" } });
  const before = JSON.stringify([i18n.options, i18n.store.data]);
  expect(app.translate(at('missing'))).toEqual({ message: 'Needed', fullMessage: "Cat's <name>: Needed" });
  expect(app.translate(short).message).toBe('Enter at least 3 characters');
  expect(JSON.stringify([i18n.options, i18n.store.data])).toBe(before);
});

test('loads a shipped catalog on demand', async () => {
  const lazy = createTranslator();
  expect(lazy.translate(at('missing'), { locale: 'fr-CA' }).message).toBe('Fill in this field');
  await lazy.load('fr-CA');
  expect(lazy.translate(at('missing'), { locale: 'fr-CA' }).message).toBe(fr.missing);
  expect(lazy.load('fr')).toBeUndefined();
});

test('names fields and rows', () => {
  expect(translator.label(['address', 'postalCode'])).toBe('Postal code');
  expect(translator.label(['items', 1, 'price'], { row: true })).toBe('Price (item 2)');
  expect(translator.label(['guests', 1], { label: 'Guest 2', row: true })).toBe('Guest 2');
  expect(say(problem('contact', { code: 'missing', params: { field_name: 'phone' } }), 'en')).toBe('Fill in phone');
  expect(say(problem('', { code: 'missing', params: { field_name: 'tax_id' } }), 'en')).toBe('Fill in tax_id');
});

test('isolates a label in right-to-left text', () => {
  expect(translator.translate(at('missing'), { locale: 'ar', label: 'VAT (EU)' }).fullMessage).toContain(
    '\u2068VAT (EU)\u2069',
  );
});
