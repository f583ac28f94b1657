import type { Catalog } from './catalog.ts';

/** Every shipped catalog but English, which is always there. Each becomes a chunk of its own in an app's build. */
export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = {
  ar: () => import('../locales/ar.json'),
  de: () => import('../locales/de.json'),
  fr: () => import('../locales/fr.json'),
  pl: () => import('../locales/pl.json'),
};

/** The tags of the shipped catalogs. */
export const locales: readonly string[] = ['en', .../* @__PURE__ */ Object.keys(CATALOG_IMPORTS)];
