import { remember } from './remember.ts';

/**
 * Turns a language tag or a POSIX locale name into the standard tag. Text that is neither gives `undefined`.
 *
 * @example
 * canonicalLocale('de_DE.UTF-8'); // 'de-DE'
 */
export const canonicalLocale: (tag: string) => string | undefined = /* @__PURE__ */ remember((tag: string) => {
  try {
    return Intl.getCanonicalLocales(tag.replace(/[.@].*/s, '').replaceAll('_', '-'))[0]?.replace(/^no\b/, 'nb');
  } catch {
    return undefined;
  }
});

const writingOf = /* @__PURE__ */ remember((tag: string) => {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return { system: `${language === 'nn' ? 'nb' : language}-${script}`, region };
});

/**
 * Picks the tags that have the same language and script as `locale`, with the best match first.
 *
 * @example
 * matchLocales('zh-HK', ['en', 'zh-CN', 'zh-TW']); // ['zh-TW']
 */
export function matchLocales(locale: string, tags: readonly string[]): string[] {
  const wanted = canonicalLocale(locale);
  if (!wanted || wanted.startsWith('und')) return [];
  const { system, region } = writingOf(wanted);
  const fit = (tag: string) => {
    const offered = canonicalLocale(tag);
    if (!offered || writingOf(offered).system !== system) return 0;
    if (`${wanted}-`.startsWith(`${offered}-`)) return offered.length;
    return writingOf(offered).region === region ? 1.5 : 1;
  };
  return tags.filter(fit).sort((a, b) => fit(b) - fit(a));
}

/**
 * Tells whether a language is written left to right or right to left, for a page's `dir` attribute.
 *
 * @example
 * directionOf('ar'); // 'rtl'
 */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return /-(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm)$/.test(writingOf(canonicalLocale(locale) ?? 'en').system) ? 'rtl' : 'ltr';
}
