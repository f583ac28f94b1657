import type { Catalog } from './catalog.ts';

/** Every shipped catalog but English, which is always there. Each becomes a chunk of its own in an app's build. */
export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = {
  ar: () => import('../locales/ar.json'),
  da: () => import('../locales/da.json'),
  de: () => import('../locales/de.json'),
  es: () => import('../locales/es.json'),
  fi: () => import('../locales/fi.json'),
  fr: () => import('../locales/fr.json'),
  hu: () => import('../locales/hu.json'),
  id: () => import('../locales/id.json'),
  it: () => import('../locales/it.json'),
  nb: () => import('../locales/nb.json'),
  nl: () => import('../locales/nl.json'),
  pl: () => import('../locales/pl.json'),
  pt: () => import('../locales/pt.json'),
  'pt-BR': () => import('../locales/pt-BR.json'),
  ro: () => import('../locales/ro.json'),
  sv: () => import('../locales/sv.json'),
  tr: () => import('../locales/tr.json'),
  vi: () => import('../locales/vi.json'),
};

/** The tags of the shipped catalogs. */
export const locales: readonly string[] = ['en', .../* @__PURE__ */ Object.keys(CATALOG_IMPORTS)];
