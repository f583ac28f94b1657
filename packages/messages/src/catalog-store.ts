import { createInstance, type i18n as I18n } from 'i18next';
import { CATALOG_IMPORTS, locales, READY_CATALOGS } from '#catalogs';
import en from '../locales/en.json';
import type { Catalog } from './catalog.ts';
import { canonicalLocale, directionOf, matchLocales } from './locale.ts';
import { remember } from './remember.ts';
import { forgetIndexes } from './sentences.ts';

/** One catalog in one language. */
export interface LoadedCatalog {
  readonly catalog: Catalog;
  readonly isRtl: boolean;
  /** The template for a key, in the plural form for `count`. */
  readonly find: (key: string, count?: number) => string | undefined;
}

/** A translator's catalogs: the app's i18next resources, the catalogs that it was given, and the shipped ones. */
export interface CatalogStore {
  readonly tags: () => string[];
  /** Best first: for each matching tag the app's own texts, then the shipped ones. */
  readonly catalogsFor: (locale: string) => LoadedCatalog[];
  readonly load: (locale: string) => Promise<void> | undefined;
}

const NAMESPACE = 'formglot';

/** Each catalog has an i18next instance of its own, so the app's separators, escaping and fallbacks play no part. */
function loadCatalog(tag: string, catalog: Catalog): LoadedCatalog {
  // Bare `pt` has Brazil's plural rules, and here stands for Portugal.
  const lng = tag === 'pt' ? 'pt-PT' : (canonicalLocale(tag) ?? 'en');
  const instance = createInstance();
  const resources = { [lng]: { [NAMESPACE]: catalog } };
  instance.init({
    lng,
    resources,
    defaultNS: NAMESPACE,
    fallbackLng: false,
    keySeparator: false,
    nsSeparator: false,
    initAsync: false,
  });
  const has = (key: string) => Object.hasOwn(catalog, key) && typeof catalog[key] === 'string' && !!catalog[key];
  // Which key i18next picks for a count does not change, though the app may change the text under it.
  const pluralKey = remember(
    (key: string, count: number) =>
      instance.t(key, { count, returnDetails: true, skipInterpolation: true }).exactUsedKey,
  );
  const find = (key: string, count?: number) => {
    const other = `${key}_other`;
    const exact = count !== undefined && has(other) ? pluralKey(key, count) : key;
    const found = [exact, other].find(has);
    return found && `${catalog[found]}`;
  };
  return { catalog, isRtl: directionOf(lng) === 'rtl', find };
}

export function createCatalogStore(given: Readonly<Record<string, Catalog>>, i18n: I18n | undefined): CatalogStore {
  const loaded: Record<string, Catalog> = { en, ...READY_CATALOGS };
  const made = new WeakMap<Catalog, Map<string, LoadedCatalog>>();
  const loadedFor = (tag: string, catalog: Catalog) => {
    const byTag = made.get(catalog) ?? new Map<string, LoadedCatalog>();
    const ready = byTag.get(tag) ?? loadCatalog(tag, catalog);
    made.set(catalog, byTag.set(tag, ready));
    return ready;
  };
  i18n?.store?.on('added', forgetIndexes);
  const resources = () => i18n?.store?.data ?? {};
  const tags = () => [
    ...new Set([
      ...Object.keys(resources()).filter((tag) => resources()[tag]?.[NAMESPACE]),
      ...Object.keys(given),
      ...locales,
    ]),
  ];
  const find = (locale: string) =>
    matchLocales(locale, tags()).flatMap((tag) =>
      // i18next types a namespace as any resource; here it is a catalog.
      [resources()[tag]?.[NAMESPACE] as Catalog | undefined, given[tag], loaded[tag]].flatMap((catalog) =>
        catalog ? loadedFor(tag, catalog) : [],
      ),
    );
  let findCached = remember(find);
  let bundles: unknown[] = [];
  return {
    tags,
    catalogsFor(locale) {
      // The app may add or replace a catalog at any time, also without an event.
      const now = Object.values(resources()).map((namespaces) => namespaces?.[NAMESPACE]);
      if (now.length !== bundles.length || now.some((bundle, index) => bundle !== bundles[index]))
        findCached = remember(find);
      bundles = now;
      return findCached(locale);
    },
    load(locale) {
      const [tag = 'en'] = matchLocales(locale, locales);
      if (loaded[tag]) return undefined;
      return CATALOG_IMPORTS[tag]?.().then(
        (module) => {
          loaded[tag] = module.default;
          findCached = remember(find);
        },
        // The messages stay English, and the next call tries again.
        () => undefined,
      );
    },
  };
}
