import { createTranslator, type Translator } from '@formglot/messages';
import type { Params, Path } from '@formglot/schema';
import type { i18n as I18n } from 'i18next';
import type { Locales } from '../dom/page-language.ts';

const translators = new WeakMap<object, Translator>();

/** One translator for each i18next instance, so that all forms share the catalogs that it has loaded. */
export function translatorFor(i18n: I18n | undefined): Translator {
  const translator = translators.get(i18n ?? translators) ?? createTranslator({ i18n });
  translators.set(i18n ?? translators, translator);
  return translator;
}

export interface Language {
  /** The app's language, and how the inputs are spelled. */
  readonly locales: () => Locales;
  /** The language of the messages. It follows the app's as soon as the catalog is there. */
  readonly ofMessages: () => string;
  readonly translator: () => Translator;
  /** One of the catalog's own words. */
  readonly text: (key: string, params?: Params) => string;
  /** The app's label for a path, else the title, else the key made readable. */
  readonly label: (path: Path, title?: string) => string;
  readonly change: (locales: Locales, translator: Translator) => void;
}

export function createLanguage(firstLocales: Locales, firstTranslator: Translator, onChange: () => void): Language {
  let [locales, translator, ofMessages] = [firstLocales, firstTranslator, firstLocales.language];
  return {
    locales: () => locales,
    ofMessages: () => ofMessages,
    translator: () => translator,
    text: (key, params) => translator.text(key, ofMessages, params),
    label: (path, title) => translator.label(path, { locale: ofMessages, title }),
    change(nextLocales, nextTranslator) {
      [locales, translator] = [nextLocales, nextTranslator];
      const { language } = locales;
      const loading = translator.load(language)?.then(() => {
        if (locales.language !== language) return;
        ofMessages = language;
        onChange();
      });
      if (!loading) ofMessages = language;
      onChange();
    },
  };
}
