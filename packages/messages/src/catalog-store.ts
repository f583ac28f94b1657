import type { i18n as I18n } from 'i18next';
import { CATALOG_IMPORTS, locales, READY_CATALOGS } from '#catalogs';
import { type Catalog, dig } from './catalog.ts';
import { FIRST_WORDS } from './first-words.ts';
import { canonicalLocale, directionOf, matchLocales } from './locale.ts';
import { remember } from './remember.ts';
import { withReferences } from './with-references.ts';

/** One catalog in one language. */
export interface LoadedCatalog {
  readonly catalog: Catalog;
  readonly isRtl: boolean;
  /** The template for a key, in the plural form for `count`. */
  readonly find: (key: string, count?: number) => string | undefined;
}

type TemplateTest = (template: string, key: string, tag: string) => boolean;

/** A translator's catalogs: the app's i18next resources, the catalogs that it was given, and the shipped ones. */
export interface CatalogStore {
  readonly i18n: I18n | undefined;
  readonly tags: () => string[];
  /** Best first: for each matching tag the app's own texts, then the shipped ones. */
  readonly catalogsFor: (locale: string) => LoadedCatalog[];
  readonly load: (locale: string) => Promise<void> | undefined;
  /** From now on, a template that fails this test is passed over. */
  readonly requireOfTemplates: (test: TemplateTest) => void;
  /** Takes in a shipped catalog. Of English, it starts with only the first words. */
  readonly add: (tag: string, catalog: Catalog) => void;
}

const NAMESPACE = 'formglot';

/** Reads a catalog as i18next would, but the app's separators, escaping and fallbacks play no part. */
function loadCatalog(tag: string, catalog: Catalog, namespaces: () => Catalog, isUsable: TemplateTest): LoadedCatalog {
  // Bare `pt` has Brazil's plural rules, and here stands for Portugal.
  const lng = tag === 'pt' ? 'pt-PT' : (canonicalLocale(tag) ?? 'en');
  let rules: Intl.PluralRules | undefined;
  const has = (key: string) => Object.hasOwn(catalog, key) && typeof catalog[key] === 'string' && !!catalog[key];

  function textAt(key: string, count?: number): string | undefined {
    const keys = [key, `${key}_other`];
    if (count !== undefined && (has(`${key}_other`) || has(`${key}_plural`))) {
      rules ??= new Intl.PluralRules(lng);
      const form = rules.select(count);
      const forms = [...(count ? [] : ['zero']), form, ...(form === 'one' ? [] : ['plural'])];
      keys.unshift(...forms.map((suffix) => `${key}_${suffix}`));
    }
    const found = keys.find(has);
    return found && `${catalog[found]}`;
  }

  function find(key: string, count?: number): string | undefined {
    const text = textAt(key, count);
    if (!text) return undefined;
    const template = withReferences(
      text,
      (other) => textAt(other, count) ?? dig(other.includes(':') ? namespaces() : catalog, other.split(/[:.]/)),
    );
    return isUsable(template, key, tag) ? template : undefined;
  }
  return { catalog, isRtl: directionOf(lng) === 'rtl', find };
}

export function createCatalogStore(given: Readonly<Record<string, Catalog>>, i18n: I18n | undefined): CatalogStore {
  const loaded: Record<string, Catalog> = { en: FIRST_WORDS, ...READY_CATALOGS };
  let isUsable: TemplateTest | undefined;
  const made = new WeakMap<Catalog, Map<string, LoadedCatalog>>();
  const loadedFor = (tag: string, catalog: Catalog) => {
    const byTag = made.get(catalog) ?? new Map<string, LoadedCatalog>();
    const ready =
      byTag.get(tag) ??
      loadCatalog(
        tag,
        catalog,
        () => Object(resources()[tag]),
        (...found) => isUsable?.(...found) ?? true,
      );
    made.set(catalog, byTag.set(tag, ready));
    return ready;
  };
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

  function add(tag: string, catalog: Catalog): void {
    loaded[tag] = catalog;
    findCached = remember(find);
  }

  return {
    i18n,
    add,
    requireOfTemplates(test) {
      isUsable = test;
    },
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
        (module) => add(tag, module.default),
        // The messages stay English, and the next call tries again.
        () => undefined,
      );
    },
  };
}
