import { canonicalLocale, matchLocales } from '@formglot/messages';
import type { i18n as I18n } from 'i18next';

export interface Locales {
  /** The app's language. */
  readonly language: string;
  /** The same with a region, for dates and numbers. */
  readonly spelling: string;
}

/** The language is the one given, else the i18next instance's, else the page's. On the server there is no `page`. */
export function currentLocales(given: string | undefined, i18n: I18n | undefined, page: Document | undefined): Locales {
  const language = canonicalLocale(given ?? i18n?.language ?? page?.documentElement.lang ?? '') ?? 'en';
  if (new Intl.Locale(language).region) return { language, spelling: language };
  // Only the same language lends its region. German marks on an English page would surprise more than they help.
  const region = page?.defaultView?.navigator.languages
    .map((tag) => matchLocales(language, [tag]).length && new Intl.Locale(canonicalLocale(tag) ?? tag).region)
    .find(Boolean);
  return { language, spelling: region ? `${new Intl.Locale(language, { region })}` : language };
}

/** Calls back when the language, or the app's texts, may have changed. */
export function watchLanguage(i18n: I18n | undefined, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ['lang'] });
  i18n?.on('languageChanged loaded', onChange);
  i18n?.store?.on('added', onChange);
  return () => {
    observer.disconnect();
    i18n?.off('languageChanged', onChange);
    i18n?.off('loaded', onChange);
    i18n?.store?.off('added', onChange);
  };
}
