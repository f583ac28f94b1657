import type { Params, Path, Problem } from '@formglot/schema';
import type { i18n as I18n } from 'i18next';
import en from '../locales/en.json';
import { type Catalog, dig } from './catalog.ts';
import { type CatalogStore, createCatalogStore, type LoadedCatalog } from './catalog-store.ts';
import type { Message, Messages } from './codes.ts';
import { nameFileType } from './file-types.ts';
import { fill } from './fill.ts';
import { countOf, first, templateIn } from './find-template.ts';
import { foreignHoleIn, isFillable } from './foreign-hole.ts';
import { exampleFor, formatParam, spellExample } from './format-param.ts';
import { canonicalLocale, directionOf } from './locale.ts';
import { messageKeys } from './message-keys.ts';
import { candidatesFor, carry, forgetIndexes, numberHoles } from './sentences.ts';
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

/** A problem's parameters, with the other end of its range. */
function paramsOf({ code, params = {}, hints }: Problem): Params {
  const { min, max } = hints ?? {};
  return min !== undefined && max !== undefined && code.endsWith('_than_equal')
    ? { ge: min, le: max, ...params }
    : params;
}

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
  const { text, label } = words;

  function translate(problem: Problem, options: TranslateOptions = {}): Translation {
    const locale = canonicalLocale(options.locale ?? 'en') ?? 'en';
    const { code, path, text: sentence, source, hints } = problem;
    const params = paramsOf(problem);
    const unmatched = typeof params.field_name === 'string' ? params.field_name : '';
    const name = unmatched || (options.label ?? label(path, { locale, row: true }));
    const localCatalogs = store.catalogsFor(locale);
    const keys = messageKeys({ code, params }, options.control);
    const count = countOf(params);

    const spelling = canonicalLocale(options.spelling ?? '') ?? locale;
    function example(): string | undefined {
      const typed = options.wire ? undefined : spelling;
      if (hints?.example !== undefined) return hints.example ? spellExample(hints.example, typed) : undefined;
      // An amount in yen must not get an example with decimals.
      return exampleFor(params.decimal_places === 0 ? 'int' : code, typed);
    }
    /** `language` is that of the sentence. */
    const lookUpIn = (language: string) => (param: string) => {
      if (param === 'label') return name || undefined;
      if (param === 'example' && !params.example) return example();
      // `{{0}}` is the first parameter, as in catalogs made for pydantic 1.
      const given = param === 'count' ? count : (params[param] ?? Object.values(params)[+param]);
      const nameOf = (type: unknown) => nameFileType(`${type}`, (key) => text(key, language));
      return formatParam(param, param === 'accept' && given ? [given].flat().map(nameOf) : given, language, spelling);
    };
    const lookUp = lookUpIn(spelling);
    const isShort = options.short && !unmatched;
    const toTranslation = (message: string | undefined, full?: string) =>
      message
        ? {
            message,
            fullMessage: full || (name && !isShort ? text('ui_full', locale, { label: name, message }) : message),
          }
        : undefined;
    const own = (messages: Messages | undefined) => {
      // `Messages` types each code's parameters; the code was looked up, so they fit.
      const message =
        messages && Object.hasOwn(messages, code) ? (messages as Record<string, Message>)[code] : undefined;
      return toTranslation(
        typeof message === 'function'
          ? message(params, { locale, label: name })
          : message && fill(message, lookUp, directionOf(locale) === 'rtl'),
      );
    };
    // A full sentence counts only from the catalog that gave the message or from one above it, so that an override is
    // never half applied.
    const byCode = (from: LoadedCatalog[], candidates = keys, language = spelling) => {
      const worded = (catalog: LoadedCatalog, key: string) =>
        fill(templateIn(catalog, key, params), lookUpIn(language), catalog.isRtl);
      if (isShort) return first(from, (catalog) => first(candidates, (key) => toTranslation(worded(catalog, key))));
      let override: string | undefined;
      return first(from, (catalog) => {
        const found = first(candidates, (key) =>
          toTranslation(worded(catalog, key), override ?? worded(catalog, `${key}_full`)),
        );
        override ??= first(candidates, (key) => worded(catalog, `${key}_full`));
        return found;
      });
    };
    const inEnglish = (candidates = keys): Translation | undefined => {
      const isForeign = !/^en\b/.test(locale);
      const found = byCode(store.catalogsFor('en'), candidates, isForeign ? 'en' : spelling);
      return found && isForeign ? { ...found, lang: 'en', dir: 'ltr' } : found;
    };
    // The code's own keys are among them for the sake of an app's `_full` sentence.
    const lastResort = [...keys, name ? 'value_error' : 'unexpected_error'];
    const bySentence = (said: string) =>
      first(
        localCatalogs,
        ({ catalog, find, isRtl }) =>
          find(said) ??
          first(candidatesFor(catalog, said), (pattern) => {
            const values = carry(pattern, said);
            const template = values && find(pattern.key, values.map(Number.parseFloat).find(Number.isFinite));
            return template && fill(numberHoles(pattern, template), (hole) => values[+hole] ?? lookUp(hole), isRtl);
          }),
      );
    const isCatchAll = code === 'value_error' || code === 'assertion_error' || code === 'type_error';

    // A text that looks like a code is not looked up, or it would find that code's template.
    const translation = own(options.messages) ??
      first(localCatalogs, ({ catalog, isRtl }) => {
        const template = dig(catalog.fields, [...path, code]) ?? '';
        return foreignHoleIn(template) ? undefined : toTranslation(fill(template, lookUp, isRtl));
      }) ??
      toTranslation(
        sentence && !(sentence in en || /^[a-z]+_\w*$/.test(sentence)) ? bySentence(sentence) : undefined,
      ) ??
      (!source || isCatchAll ? toTranslation(sentence) : undefined) ??
      own(options.formMessages) ??
      byCode(localCatalogs) ??
      toTranslation(sentence) ??
      inEnglish() ??
      byCode(localCatalogs, lastResort) ??
      inEnglish(lastResort) ?? {
        message: code,
        fullMessage: code,
      };
    // With no field to stand beside, the message itself has to say which name the backend meant.
    return unmatched ? { ...translation, message: translation.fullMessage } : translation;
  }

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
