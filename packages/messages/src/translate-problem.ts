import type { Params, Problem } from '@formglot/schema';
import en from '../locales/en.json';
import { dig } from './catalog.ts';
import type { CatalogStore, LoadedCatalog } from './catalog-store.ts';
import type { Message, Messages } from './codes.ts';
import { nameFileType } from './file-types.ts';
import { fill } from './fill.ts';
import { countOf, first, templateIn } from './find-template.ts';
import { foreignHoleIn } from './foreign-hole.ts';
import { exampleFor, formatParam, spellExample } from './format-param.ts';
import { canonicalLocale, directionOf } from './locale.ts';
import { messageKeys } from './message-keys.ts';
import { candidatesFor, carry, numberHoles } from './sentences.ts';
import type { TranslateOptions, Translation } from './translator.ts';
import type { Words } from './words.ts';

/** One problem, with all that its message is made from. */
interface Query {
  readonly problem: Problem;
  readonly options: TranslateOptions;
  readonly store: CatalogStore;
  readonly words: Words;
  readonly locale: string;
  readonly spelling: string;
  /** Those of `locale`, best first. */
  readonly catalogs: readonly LoadedCatalog[];
  /** The catalog keys for the problem's code, best first. */
  readonly keys: readonly string[];
  readonly params: Params;
  /** The field's name, or `''` for the form. */
  readonly label: string;
  /** No `fullMessage` is needed. */
  readonly isShort: boolean;
}

/** Where a message is looked for. The first that has one wins. */
const LOOK_UPS: readonly ((query: Query) => Translation | undefined)[] = [
  (query) => fromMessages(query, query.options.messages),
  fromCatalogFields,
  translatedText,
  authorsText,
  (query) => fromMessages(query, query.options.formMessages),
  (query) => byCode(query, query.keys),
  (query) => toTranslation(query, query.problem.text),
  (query) => inEnglish(query, query.keys),
  (query) => byCode(query, lastResortKeys(query)),
  (query) => inEnglish(query, lastResortKeys(query)),
];

/** A problem's parameters, with the other end of its range. */
function paramsOf({ code, params = {}, hints }: Problem): Params {
  const { min, max } = hints ?? {};
  return min !== undefined && max !== undefined && code.endsWith('_than_equal')
    ? { ge: min, le: max, ...params }
    : params;
}

function exampleOf({ problem: { code, hints }, options, spelling, params }: Query): string | undefined {
  const typed = options.wire ? undefined : spelling;
  if (hints?.example !== undefined) return hints.example ? spellExample(hints.example, typed) : undefined;
  // An amount in yen must not get an example with decimals.
  return exampleFor(params.decimal_places === 0 ? 'int' : code, typed);
}

/** What fills a placeholder in a sentence of this language. */
function paramText(query: Query, name: string, language = query.spelling): string | undefined {
  const { words, spelling, params, label } = query;
  if (name === 'label') return label || undefined;
  if (name === 'example' && !params.example) return exampleOf(query);
  // `{{0}}` is the first parameter, as in catalogs made for pydantic 1.
  const given = name === 'count' ? countOf(params) : (params[name] ?? Object.values(params)[+name]);
  const nameOf = (type: unknown) => nameFileType(`${type}`, (key) => words.text(key, language));
  return formatParam(name, name === 'accept' && given ? [given].flat().map(nameOf) : given, language, spelling);
}

function fillIn(query: Query, template: string, isRtl: boolean, language?: string): string | undefined {
  return fill(template, (name) => paramText(query, name, language), isRtl);
}

function toTranslation(query: Query, message: string | undefined, full?: string): Translation | undefined {
  if (!message) return undefined;
  const { words, locale, label, isShort } = query;
  return {
    message,
    fullMessage: full || (label && !isShort ? words.text('ui_full', locale, { label, message }) : message),
  };
}

function fromMessages(query: Query, messages: Messages | undefined): Translation | undefined {
  const { problem, locale, params, label } = query;
  if (!messages || !Object.hasOwn(messages, problem.code)) return undefined;
  // `Messages` types each code's parameters; the code was looked up, so they fit.
  const message = (messages as Record<string, Message>)[problem.code];
  if (typeof message === 'function') return toTranslation(query, message(params, { locale, label }));
  return toTranslation(query, message && fillIn(query, message, directionOf(locale) === 'rtl'));
}

function fromCatalogFields(query: Query): Translation | undefined {
  const { path, code } = query.problem;
  return first(query.catalogs, ({ catalog, isRtl }) => {
    const template = dig(catalog.fields, [...path, code]) ?? '';
    return foreignHoleIn(template) ? undefined : toTranslation(query, fillIn(query, template, isRtl));
  });
}

/** A catalog's entry for the problem's text, under that very sentence or under one with holes. */
function translatedText(query: Query): Translation | undefined {
  const { text } = query.problem;
  // A text that looks like a code is not looked up, or it would find that code's template.
  if (!text || text in en || /^[a-z]+_\w*$/.test(text)) return undefined;
  const byPattern = ({ catalog, find, isRtl }: LoadedCatalog) =>
    first(candidatesFor(catalog, text), (pattern) => {
      const values = carry(pattern, text);
      const template = values && find(pattern.key, values.map(Number.parseFloat).find(Number.isFinite));
      return template && fill(numberHoles(pattern, template), (hole) => values[+hole] ?? paramText(query, hole), isRtl);
    });
  const message = first(query.catalogs, (catalog) => catalog.find(text) ?? byPattern(catalog));
  return toTranslation(query, message);
}

/** A backend's stock text counts too where the code is a catch-all, which says nothing by itself. */
function authorsText(query: Query): Translation | undefined {
  const { code, text, source } = query.problem;
  const isCatchAll = code === 'value_error' || code === 'assertion_error' || code === 'type_error';
  return !source || isCatchAll ? toTranslation(query, text) : undefined;
}

/**
 * A `_full` sentence counts only from the catalog that gave the message or from one above it, so that an override is
 * never half applied.
 */
function byCode(
  query: Query,
  keys: readonly string[],
  catalogs = query.catalogs,
  language?: string,
): Translation | undefined {
  const worded = (catalog: LoadedCatalog, key: string) =>
    fillIn(query, templateIn(catalog, key, query.params), catalog.isRtl, language);
  if (query.isShort)
    return first(catalogs, (catalog) => first(keys, (key) => toTranslation(query, worded(catalog, key))));
  let override: string | undefined;
  return first(catalogs, (catalog) => {
    const found = first(keys, (key) =>
      toTranslation(query, worded(catalog, key), override ?? worded(catalog, `${key}_full`)),
    );
    override ??= first(keys, (key) => worded(catalog, `${key}_full`));
    return found;
  });
}

function inEnglish(query: Query, keys: readonly string[]): Translation | undefined {
  const isForeign = !/^en\b/.test(query.locale);
  const found = byCode(query, keys, query.store.catalogsFor('en'), isForeign ? 'en' : query.spelling);
  return found && isForeign ? { ...found, lang: 'en', dir: 'ltr' } : found;
}

/** The code's own keys are among them for the sake of an app's `_full` sentence. */
function lastResortKeys({ keys, label }: Query): string[] {
  return [...keys, label ? 'value_error' : 'unexpected_error'];
}

export function translateProblem(
  problem: Problem,
  options: TranslateOptions,
  store: CatalogStore,
  words: Words,
): Translation {
  const { code, path } = problem;
  const locale = canonicalLocale(options.locale ?? 'en') ?? 'en';
  const params = paramsOf(problem);
  const unmatched = typeof params.field_name === 'string' ? params.field_name : '';
  const query: Query = {
    problem,
    options,
    store,
    words,
    locale,
    spelling: canonicalLocale(options.spelling ?? '') ?? locale,
    catalogs: store.catalogsFor(locale),
    keys: messageKeys({ code, params }, options.control),
    params,
    label: unmatched || (options.label ?? words.label(path, { locale, row: true })),
    isShort: !!options.short && !unmatched,
  };
  const translation = first(LOOK_UPS, (lookUp) => lookUp(query)) ?? { message: code, fullMessage: code };
  // With no field to stand beside, the message itself has to say which name the backend meant.
  return unmatched ? { ...translation, message: translation.fullMessage } : translation;
}
