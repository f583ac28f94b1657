/// <reference types="vite/types/importMeta.d.ts" />
// `#catalogs` in a browser, and in the tests of the source. A server gets `built-in-eager.ts` in its place.
import type { Catalog } from './catalog.ts';

const FILES = import.meta.glob<{ default: Catalog }>(['../locales/*.json', '!../locales/en.json']);

/** Every shipped catalog but English, which is always there. Each becomes a chunk of its own in an app's build. */
export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = Object.fromEntries(
  Object.entries(FILES)
    .map(([file, load]) => [file.slice('../locales/'.length, -'.json'.length), load] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1)),
);

/** The tags of the languages that Formglot ships messages for, such as `'de'` and `'pt-BR'`, with `'en'` first. */
export const locales: readonly string[] = ['en', .../* @__PURE__ */ Object.keys(CATALOG_IMPORTS)];

/** The catalogs that are there without loading, besides English. As `undefined` it leaves nothing in a bundle. */
export const READY_CATALOGS: Readonly<Record<string, Catalog>> | undefined = undefined;
