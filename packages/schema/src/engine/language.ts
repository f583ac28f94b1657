// valibot's `lang` has three jobs: the app's callbacks read it, it picks the global messages, and `v.cache` keys by it.
// To a field, a `lang` that is given to one call or one schema also says how the input is spelled.
import * as v from 'valibot';
import type { Config, Dataset, Issue, Node } from './valibot.ts';

/** Starts and ends what `disguised` puts before a language. */
const MARK = '~';

/** The language itself, also where it is disguised. */
export function langOf({ lang }: Config | Issue): string | undefined {
  return lang?.[0] === MARK ? lang.slice(lang.lastIndexOf(MARK) + 1) || undefined : lang;
}

/** A language that no global message has, and that differs wherever a field's answer may. */
export function disguisedLang(config: Config): string {
  const { strict, locale, spareLocale, isSpellingFixed } = config;
  return `${MARK}${[strict, locale, spareLocale, isSpellingFixed]}${MARK}${langOf(config) ?? ''}`;
}

/** As the default message, it leaves an issue with none, so that any message on an issue is its author's. */
export function noMessage(issue: Issue): string {
  Object.assign(issue, { lang: langOf(issue), stockMessage: issue.message });
  return '';
}

/** For a callback of the app's, which expects a message on every issue. */
export function withStockMessages(issues: Issue[]): Issue[] {
  return issues.map((issue) => (issue.message ? issue : { ...issue, message: issue.stockMessage ?? '' }));
}

function hasGlobalMessage(node: Node, lang: string | undefined): boolean {
  // `Node` stands for valibot's own types.
  const specific = v.getSpecificMessage(node.reference as never, lang);
  const found = specific ?? (node.kind === 'schema' ? v.getSchemaMessage(lang) : undefined);
  return found !== undefined && node.message === undefined && !node.type.startsWith('raw_');
}

/** The config for valibot to run a leaf or an action with. The language is disguised only where it would do harm. */
export function configFor(node: Node, config: Config): Config {
  if (!config.skipsGlobalMessages) return config;
  const { message } = config;
  // Only the fallback's callback sees the issues.
  const fallsBack = node.fallback !== undefined && !node.pipe;
  const shown = fallsBack && message === noMessage ? { ...config, message: undefined } : config;
  if (node.cache && node.field) {
    // A `v.config` around the cache may replace `lang`. `abortEarly` is in the key too, and means nothing to a field.
    const key = disguisedLang(config);
    return { ...shown, lang: key, abortEarly: key as never };
  }
  if (fallsBack || !hasGlobalMessage(node, config.lang)) return shown;
  const isAuthors = typeof message === 'function' && message !== noMessage;
  const inLang = isAuthors ? (issue: Issue) => message(Object.assign(issue, { lang: langOf(issue) })) : message;
  return { ...config, lang: disguisedLang(config), message: inLang };
}

/**
 * Takes a `lang` that was given to one call, or by `v.config`, for the input's spelling. A global one is only the
 * language of the messages, and where the two are the same, either may be meant.
 */
export function ownConfig<TConfig extends Config>(config: TConfig, dataset?: Dataset): TConfig {
  if (config.isSpellingFixed) return config;
  if (dataset?.wasRead) return { ...config, isSpellingFixed: true };
  const lang = langOf(config);
  if (!lang || lang === config.takenLang) return config;
  const [locale, spareLocale] = lang === v.getGlobalConfig().lang ? [undefined, lang] : [lang];
  return { ...config, locale, spareLocale, takenLang: lang };
}
