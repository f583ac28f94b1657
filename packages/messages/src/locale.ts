import { remember } from './remember.ts';

/** `de_DE.UTF-8` and `de-de` give `de-DE`. What is no language tag gives `undefined`. */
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

/** The tags that a reader of `locale` can read, best first. They share its language and script: `zh-HK` finds `zh-TW`. */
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

/** The value for a page's `dir` attribute. */
export function directionOf(locale: string): 'ltr' | 'rtl' {
  return /-(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm)$/.test(writingOf(canonicalLocale(locale) ?? 'en').system) ? 'rtl' : 'ltr';
}
