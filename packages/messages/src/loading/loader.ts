import type { Translations } from './entries.ts';

/** A source of translations: files, a database, a translation service. */
export interface Loader {
  /** Its languages, as tags (`de-DE`) or as POSIX names (`de_DE`). */
  locales(): readonly string[] | Promise<readonly string[]>;
  /** The translations for one of those, with any kind of key. */
  load(locale: string): Translations | Promise<Translations>;
}

/** A loader for translations by locale, the shape that pydantic-i18n's `DictLoader` takes. */
export function objectLoader(byLocale: Readonly<Record<string, Translations>>): Loader {
  const known = new Map(Object.entries(byLocale));
  return { locales: () => [...known.keys()], load: (locale) => known.get(locale) ?? {} };
}
