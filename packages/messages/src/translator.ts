import type { Params, Path, Problem } from '@formglot/schema';
import type { i18n as I18n } from 'i18next';
import en from '../locales/en.json';
import type { Catalog } from './catalog.ts';
import { type CatalogStore, createCatalogStore, type LoadedCatalog } from './catalog-store.ts';
import type { Messages } from './codes.ts';
import { isFillable } from './foreign-hole.ts';
import { formatParam } from './format-param.ts';
import { forgetIndexes } from './sentences.ts';
import { translateProblem } from './translate-problem.ts';
import { createWords } from './words.ts';

/** Options of `createTranslator`: where it finds the app's own messages and labels. */
export interface TranslatorOptions {
  /** Your catalogs by language tag. What one leaves out comes from the shipped catalog. */
  readonly catalogs?: Readonly<Record<string, Catalog>> | undefined;
  /** The app's i18next instance. Its `formglot` namespace wins over the catalogs, and is only read. */
  readonly i18n?: I18n | undefined;
}

/** Options of a translator's `translate`: the language, the field's label, and wording of your own. */
export interface TranslateOptions {
  /** The language of the message. The default is English. */
  readonly locale?: string | undefined;
  /** Names the field in `fullMessage`, as it is given. Without it, `label()` finds one. */
  readonly label?: string | undefined;
  /** For this field, by code. They win over everything. */
  readonly messages?: Messages | undefined;
  /** For every field of a form, by code. They win over the catalogs, but not over an author's text. */
  readonly formMessages?: Messages | undefined;
  /** Lets `missing` say "Choose an option" or "Choose a file". */
  readonly control?: 'choice' | 'file' | undefined;
  /** The locale for dates and numbers in the message, such as `'en-GB'`. The default is `locale`. */
  readonly spelling?: string | undefined;
  /** Give examples in wire format, for the callers of an API. */
  readonly wire?: boolean | undefined;
  /** Saves the work of wording `fullMessage`, which is then the same as `message`. */
  readonly short?: boolean | undefined;
}

/** A problem put into words, once to show beside its field and once to show elsewhere. */
export interface Translation {
  /** The message to show beside the field. */
  readonly message: string;
  /** The message with the field's name in it, for summaries and toasts. */
  readonly fullMessage: string;
  /** Set when the message fell back to English. Put it on the message's element as `lang`. */
  readonly lang?: string | undefined;
  /** Set together with `lang`. Put it on the message's element as `dir`. */
  readonly dir?: 'ltr' | undefined;
}

/** Options of a translator's `label`: the language, and the names that are already known for the field. */
export interface LabelOptions {
  /** The language of the label. The default is English. */
  readonly locale?: string | undefined;
  /** Wins over the catalogs' `labels`. */
  readonly label?: string | undefined;
  /** The schema's title, used where no catalog has a label. */
  readonly title?: string | undefined;
  /** Add the row: "Price (item 2)". */
  readonly row?: boolean | undefined;
}

/** Turns problems into messages, and paths into labels, in any language. `createTranslator` makes one. */
export interface Translator {
  /** Puts a problem into words. In a browser, wait for `load` first, or a shipped language may still be English. */
  readonly translate: (problem: Problem, options?: TranslateOptions) => Translation;
  /** What a field is called. With no label and no title, its key is made readable: `postalCode` gives "Postal code". */
  readonly label: (path: Path, options?: LabelOptions) => string;
  /** One of the toolkit's own words, such as `ui_add`. */
  readonly text: (key: string, locale?: string, params?: Params) => string;
  /**
   * Fetches the shipped catalog for a locale. It never rejects, and gives `undefined` when there is nothing to wait for,
   * as on a server, which has them all.
   */
  readonly load: (locale: string) => Promise<void> | undefined;
  /** The languages that it has a catalog for, or can load. */
  readonly locales: () => string[];
}

const MOST_KNOWN = 500;

/**
 * Makes a translator, which turns problems into messages from your catalogs and the shipped ones. Each call names its
 * language, so one translator serves every request and every form.
 *
 * @example
 * const translator = createTranslator({ catalogs: { de: { missing: 'Pflichtfeld' } } });
 * translator.translate(f.problem('name', 'missing'), { locale: 'de' }).message; // 'Pflichtfeld'
 */
export function createTranslator({ catalogs = {}, i18n }: TranslatorOptions = {}): Translator {
  return translatorOver(createCatalogStore(catalogs, i18n));
}

/** A translator for catalogs that `Words` may be reading already. */
export function translatorOver(store: CatalogStore): Translator {
  store.add('en', en);
  store.requireOfTemplates(isFillable);
  const words = createWords(store, formatParam);
  const translate = (problem: Problem, options: TranslateOptions) => translateProblem(problem, options, store, words);

  let known = new WeakMap<readonly LoadedCatalog[], Map<string, Translation>>();
  store.i18n?.store?.on('added', () => {
    known = new WeakMap();
    forgetIndexes();
  });

  /** The rows of a list have the same few messages, so each is worded once, unless a field has a text of its own. */
  function translateShort(problem: Problem, options: TranslateOptions): Translation {
    const { locale = 'en', messages, formMessages, label, control, spelling, wire } = options;
    const catalogs = store.catalogsFor(locale);
    const hasOwnText = messages ?? Object(formMessages)[problem.code] ?? catalogs.some(({ catalog }) => catalog.fields);
    if (hasOwnText || problem.text || label === undefined) return translate(problem, options);
    const key = JSON.stringify([problem.code, problem.params, problem.hints, label, control, spelling, wire]);
    const translations = known.get(catalogs) ?? new Map<string, Translation>();
    if (translations.size >= MOST_KNOWN) translations.clear();
    const translation = translations.get(key) ?? translate(problem, options);
    known.set(catalogs, translations.set(key, translation));
    return translation;
  }

  return {
    ...words,
    translate: (problem, options) => (options?.short ? translateShort : translate)(problem, options ?? {}),
  };
}
