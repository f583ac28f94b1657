import { expect, test } from 'vitest';
import * as lazy from './built-in.ts';
import * as eager from './built-in-eager.ts';

test('a server has the exports and the languages of a browser, in the same order', () => {
  expect(Object.keys(eager).sort()).toEqual(Object.keys(lazy).sort());
  expect(eager.locales).toEqual(lazy.locales);
});

test.each(Object.keys(lazy.CATALOG_IMPORTS))('a server has the catalog ready that a browser loads: %s', async (tag) => {
  const { default: catalog } = await lazy.CATALOG_IMPORTS[tag]();
  expect(eager.READY_CATALOGS[tag]).toBe(catalog);
  expect((await eager.CATALOG_IMPORTS[tag]()).default).toBe(catalog);
});
