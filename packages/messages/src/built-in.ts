// `#catalogs` in a browser, and in the tests of the source. A server gets `built-in-eager.ts` in its place.
import type { Catalog } from './catalog.ts';

/** Every shipped catalog but English, which is always there. Each becomes a chunk of its own in an app's build. */
export const CATALOG_IMPORTS: Readonly<Record<string, () => Promise<{ default: Catalog }>>> = {
  ar: () => import('../locales/ar.json'),
  cs: () => import('../locales/cs.json'),
  da: () => import('../locales/da.json'),
  de: () => import('../locales/de.json'),
  el: () => import('../locales/el.json'),
  es: () => import('../locales/es.json'),
  fa: () => import('../locales/fa.json'),
  fi: () => import('../locales/fi.json'),
  fr: () => import('../locales/fr.json'),
  he: () => import('../locales/he.json'),
  hi: () => import('../locales/hi.json'),
  hu: () => import('../locales/hu.json'),
  id: () => import('../locales/id.json'),
  it: () => import('../locales/it.json'),
  ja: () => import('../locales/ja.json'),
  ko: () => import('../locales/ko.json'),
  nb: () => import('../locales/nb.json'),
  nl: () => import('../locales/nl.json'),
  pl: () => import('../locales/pl.json'),
  pt: () => import('../locales/pt.json'),
  'pt-BR': () => import('../locales/pt-BR.json'),
  ro: () => import('../locales/ro.json'),
  ru: () => import('../locales/ru.json'),
  sv: () => import('../locales/sv.json'),
  th: () => import('../locales/th.json'),
  tr: () => import('../locales/tr.json'),
  uk: () => import('../locales/uk.json'),
  vi: () => import('../locales/vi.json'),
  'zh-CN': () => import('../locales/zh-CN.json'),
  'zh-TW': () => import('../locales/zh-TW.json'),
};

/** The tags of the shipped catalogs. */
export const locales: readonly string[] = ['en', .../* @__PURE__ */ Object.keys(CATALOG_IMPORTS)];

/** The catalogs that are there without loading, besides English. As `undefined` it leaves nothing in a bundle. */
export const READY_CATALOGS: Readonly<Record<string, Catalog>> | undefined = undefined;
