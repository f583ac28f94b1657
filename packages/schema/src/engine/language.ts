// valibot's `lang` has three jobs: the app's callbacks read it, it picks the global messages, and `v.cache` keys by it.
// To a field, a `lang` that is given to one call or one schema also says how the input is spelled.
import * as v from 'valibot';
import type { Config, Dataset, Issue } from './valibot.ts';

/** Starts and ends what `disguisedLang` puts before a language. */
export const MARK = '~';

/** The language itself, also where it is disguised. */
export function langOf({ lang }: Config | Issue): string | undefined {
  return lang?.[0] === MARK ? lang.slice(lang.lastIndexOf(MARK) + 1) || undefined : lang;
}

/** As the default message, it leaves an issue with none, so that any message on an issue is its author's. */
export function noMessage(issue: Issue): string {
  Object.assign(issue, { lang: langOf(issue), stockMessage: issue.message });
  return '';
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
