import type { Translations } from './entries.ts';

/** A source of translations for `loadCatalogs`. Implement it to read from a database or a translation service. */
export interface Loader {
  /** Its languages, as tags (`de-DE`) or as POSIX names (`de_DE`). */
  locales(): readonly string[] | Promise<readonly string[]>;
  /** The translations for one of those languages, keyed by code, by pydantic's error type or by English sentence. */
  load(locale: string): Translations | Promise<Translations>;
}

/**
 * Makes a loader from translations that are already in memory, by locale. It takes the same shape as pydantic-i18n's
 * `DictLoader`.
 *
 * @example
 * const catalogs = await loadCatalogs(objectLoader({ de: { missing: 'Pflichtfeld' } }));
 */
export function objectLoader(byLocale: Readonly<Record<string, Translations>>): Loader {
  const known = new Map(Object.entries(byLocale));
  return { locales: () => [...known.keys()], load: (locale) => known.get(locale) ?? {} };
}
