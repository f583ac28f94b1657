/// <reference types="vite/types/importMeta.d.ts" />
// `#catalogs` on a server, where rendering cannot wait for a catalog. It has the exports of `built-in.ts`, and does not
// import that file, because bundlers warn of a module that is imported both statically and dynamically.
import type { Catalog } from './catalog.ts';

const FILES = import.meta.glob<Catalog>('../locales/*.json', { eager: true, import: 'default' });
const CATALOGS = Object.entries(FILES)
  .map(([file, catalog]) => [file.slice('../locales/'.length, -'.json'.length), catalog] as const)
  .filter(([tag]) => tag !== 'en')
  .sort(([a], [b]) => (a < b ? -1 : 1));

export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = Object.fromEntries(
  CATALOGS.map(([tag, catalog]) => [tag, async () => ({ default: catalog })]),
);

export const locales: readonly string[] = ['en', ...Object.keys(CATALOG_IMPORTS)];

export const READY_CATALOGS: Readonly<Record<string, Catalog>> = Object.fromEntries(CATALOGS);
