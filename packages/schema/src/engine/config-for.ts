// Keeps valibot's global messages and its caches from mistaking a language. `language.ts` says why.
import * as v from 'valibot';
import { langOf, MARK, noMessage } from './language.ts';
import type { Config, Dataset, Issue, Node } from './valibot.ts';

/** A language that no global message has, and that differs wherever a field's answer may. */
export function disguisedLang(config: Config): string {
  const { strict, locale, spareLocale, isSpellingFixed } = config;
  return `${MARK}${[strict, locale, spareLocale, isSpellingFixed]}${MARK}${langOf(config) ?? ''}`;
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

/** Adds the issue that a valibot action adds when it fails. */
export function failAction(action: Node, dataset: Dataset, config: Config, label = 'input', received?: string): void {
  // Its parameters have valibot's own types, for which `Node` and `Dataset` stand here.
  (v._addIssue as (...parts: unknown[]) => void)(action, label, dataset, configFor(action, config), { received });
}
