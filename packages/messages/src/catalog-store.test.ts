import { problem } from '@formglot/schema';
import { createInstance } from 'i18next';
import { expect, onTestFinished, test, vi } from 'vitest';
import de from '../locales/de.json';
import { CATALOG_IMPORTS } from './built-in.ts';
import { createTranslator } from './translator.ts';

const missing = problem(['items', 2, 'price'], 'missing');

test('a chunk that fails to load leaves English, and is tried again', async () => {
  const fetchChunk = vi.spyOn(CATALOG_IMPORTS, 'de').mockRejectedValueOnce(new TypeError('Failed to fetch'));
  onTestFinished(() => fetchChunk.mockRestore());
  const translator = createTranslator();
  await translator.load('de');
  expect(translator.translate(missing, { locale: 'de' }).message).toBe('Fill in this field');
  await translator.load('de');
  expect(translator.translate(missing, { locale: 'de' }).message).toBe(de.missing);
  expect(fetchChunk).toHaveBeenCalledTimes(2);
});

test.each(['yo', 'xx-YY', 'not a locale', ''])('%j loads nothing and reads English', (locale) => {
  const translator = createTranslator();
  expect(translator.load(locale)).toBeUndefined();
  expect(translator.translate(missing, { locale }).message).toBe('Fill in this field');
});

test('each override lies over the one before', async () => {
  const i18n = createInstance();
  await i18n.init({ resources: {} });
  const say = async (catalog, options) => {
    const translator = createTranslator({ i18n, catalogs: { de: catalog } });
    await translator.load('de');
    return translator.translate(missing, { locale: 'de', ...options }).message;
  };
  const formMessages = { missing: 'form' };
  const fields = { 'items.*.price': { missing: 'path' } };
  expect(await say({ taken: 'other code' })).toBe(de.missing);
  expect(await say({ missing: 'catalog' })).toBe('catalog');
  i18n.addResourceBundle('de', 'formglot', { missing: 'namespace' });
  expect(await say({ missing: 'catalog' })).toBe('namespace');
  expect(await say({}, { formMessages })).toBe('form');
  expect(await say({ fields }, { formMessages })).toBe('path');
  expect(await say({ fields }, { formMessages, messages: { missing: 'field' } })).toBe('field');
});

test("words an app's own code, with plurals", () => {
  const translator = createTranslator({
    catalogs: { en: { sold_out_one: 'One left', sold_out_other: '{{left}} left' } },
  });
  const say = (left, options) =>
    translator.translate(problem('a', { code: 'sold_out', params: { left } }), options).message;
  expect([say(1), say(1200)]).toEqual(['One left', '1,200 left']);
  expect(say(2, { messages: { sold_out: ({ left }, { label }) => `${label}: ${left}` } })).toBe('A: 2');
});

test.each([
  [{ 'items.*.price': 'Preis' }, {}, 'Preis'],
  [{ items: { '*': { price: 'Preis' } } }, { title: 'Title' }, 'Preis'],
  [{ 'items.*.price': 'Preis', 'items.2.price': 'Dritter' }, {}, 'Dritter'],
  [{ 'items.*.price': 'Preis' }, { label: 'Prop' }, 'Prop'],
  [{ price: 'Preis', 'items.*': 'Zeile' }, { title: 'Title' }, 'Title'],
  [{}, {}, 'Price'],
])('finds the label in %j with %j', (labels, options, expected) => {
  expect(createTranslator({ catalogs: { de: { labels } } }).label(missing.path, { locale: 'de-AT', ...options })).toBe(
    expected,
  );
});
