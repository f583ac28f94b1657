import * as f from '@formglot/schema';
import { expect, test } from 'vitest';
import de from '../../locales/de.json';
import { createTranslator } from '../translator.ts';
import { loadCatalogs } from './load-catalogs.ts';
import { objectLoader } from './loader.ts';

async function sayMissing(byLocale, locale) {
  const translator = createTranslator({ catalogs: await loadCatalogs(objectLoader(byLocale)) });
  await translator.load(locale);
  return translator.translate(f.validate(f.text(), '').problems[0], { locale }).message;
}

test("a catalog of pydantic's sentences words a problem that the browser raised", async () => {
  for (const locale of ['de', 'de-DE', 'de-AT'])
    expect(await sayMissing({ de_DE: { 'Field required': 'Pflicht' } }, locale)).toBe('Pflicht');
});

test("a region's own catalog stays with that region", async () => {
  expect(await sayMissing({ de_CH: { missing: 'Bruuchts' } }, 'de-CH')).toBe('Bruuchts');
  expect(await sayMissing({ de_CH: { missing: 'Bruuchts' } }, 'de')).toBe(de.missing);
  expect(await sayMissing({ de_DE: { missing: 'a' }, de: { missing: 'b' } }, 'de')).toBe('b');
});

test("takes one's own asynchronous loader", async () => {
  const loader = { locales: async () => ['sw', 'es_AR'], load: async (locale) => new Map([['taken', locale]]) };
  expect(await loadCatalogs(loader)).toEqual({ sw: { taken: 'sw' }, 'es-AR': { taken: 'es_AR' } });
});

test.each([
  [{ 'Field required': {} }, '"Field required" is not a language tag'],
  [JSON.parse('{"__proto__":{}}'), '"__proto__" is not a language tag'],
  [{ de_DE: {}, 'de-de': {} }, 'a second catalog for de-DE'],
  [{ de: { taken: 1 } }, 'The de catalog: the translation of "taken" is not text'],
  [{ de: { a: 'a', b: 'b', c: 'c' } }, 'The de catalog: it has more than 2 entries'],
])('refuses %j', async (byLocale, message) => {
  await expect(loadCatalogs(objectLoader(byLocale), { maxEntries: 2 })).rejects.toThrow(message);
});
