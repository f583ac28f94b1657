/// <reference types="vite/types/importMeta.d.ts" />
// `#catalogs` in a browser, and in the tests of the source. A server gets `built-in-eager.ts` in its place.
import type { Catalog } from './catalog.ts';

const TAGS = Object.keys(import.meta.glob(['../locales/*.json', '!../locales/en.json']))
  .map((file) => file.slice('../locales/'.length, -'.json'.length))
  .sort();

async function importCatalog(tag: string): Promise<{ default: Catalog }> {
  const { CATALOG_FILES } = await import('./catalog-files.ts');
  // Both lists are of the same files.
  return CATALOG_FILES[`../locales/${tag}.json`]?.() as Promise<{ default: Catalog }>;
}

/** Every shipped catalog but English, which is always there. */
export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = Object.fromEntries(
  TAGS.map((tag) => [tag, () => importCatalog(tag)]),
);

/** The tags of the languages that Formglot ships messages for, such as `'de'` and `'pt-BR'`, with `'en'` first. */
export const locales: readonly string[] = ['en', ...TAGS];

/** The catalogs that are there without loading, besides English. As `undefined` it leaves nothing in a bundle. */
export const READY_CATALOGS: Readonly<Record<string, Catalog>> | undefined = undefined;
