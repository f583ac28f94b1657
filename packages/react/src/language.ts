import { canonicalLocale } from '@formglot/messages/locale.ts';
import { createTranslator, type Translator } from '@formglot/messages/translator.ts';
import type { i18n as I18n } from 'i18next';

const translators = new WeakMap<object, Translator>();

/** One translator for each i18next instance, so that all forms share the catalogs that it has loaded. */
export function translatorFor(i18n: I18n | undefined): Translator {
  const translator = translators.get(i18n ?? translators) ?? createTranslator({ i18n });
  translators.set(i18n ?? translators, translator);
  return translator;
}

/** The app's language: the one given, else its i18next instance's, else the page's. */
export function currentLocale(given: string | undefined, i18n: I18n | undefined, page: Document | undefined): string {
  return canonicalLocale(given ?? i18n?.language ?? page?.documentElement.lang ?? '') ?? 'en';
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
