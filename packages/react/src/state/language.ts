import { type CatalogStore, createCatalogStore, createWords, type Words } from '@formglot/messages/internal.ts';
import type { Params, Path } from '@formglot/schema';
import type { i18n as I18n } from 'i18next';
import type { Locales } from '../dom/page-language.ts';

/** The words of a form that was given no translator. `translatorOf` makes them one. */
export interface OwnWords extends Words {
  readonly catalogs: CatalogStore;
}

const wordsByInstance = new WeakMap<object, OwnWords>();

/** The same for each i18next instance, so that all forms share the catalogs that have been loaded. */
export function wordsFor(i18n: I18n | undefined): OwnWords {
  const known = wordsByInstance.get(i18n ?? wordsByInstance);
  if (known) return known;
  const catalogs = createCatalogStore({}, i18n);
  const words = { ...createWords(catalogs), catalogs };
  wordsByInstance.set(i18n ?? wordsByInstance, words);
  return words;
}

export interface Language {
  /** The app's language, and how the inputs are spelled. */
  readonly locales: () => Locales;
  /** The language of the messages. It follows the app's as soon as the catalog is there. */
  readonly ofMessages: () => string;
  readonly words: () => Words;
  /** One of the catalog's own words. */
  readonly text: (key: string, params?: Params) => string;
  /** The app's label for a path, else the title, else the key made readable. */
  readonly label: (path: Path, title?: string) => string;
  readonly change: (locales: Locales, words: Words) => void;
}

export function createLanguage(firstLocales: Locales, firstWords: Words, onChange: () => void): Language {
  let [locales, words, ofMessages] = [firstLocales, firstWords, firstLocales.language];
  return {
    locales: () => locales,
    ofMessages: () => ofMessages,
    words: () => words,
    text: (key, params) => words.text(key, ofMessages, params),
    label: (path, title) => words.label(path, { locale: ofMessages, title }),
    change(nextLocales, nextWords) {
      [locales, words] = [nextLocales, nextWords];
      const { language } = locales;
      const loading = words.load(language)?.then(() => {
        if (locales.language !== language) return;
        ofMessages = language;
        onChange();
      });
      if (!loading) ofMessages = language;
      onChange();
    },
  };
}
