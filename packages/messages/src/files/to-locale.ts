import { canonicalLocale } from '../locale.ts';

/** Any key or cell of a file may be asked whether it is a locale. */
const LONGEST_LOCALE = 100;

/** The tag for a name such as `pt_BR`, `sr@latin` or `ca@valencia`, if it is spelled like a locale. */
export function toLocale(name: string): string | undefined {
  if (name.length > LONGEST_LOCALE) return undefined;
  const scripted = name.replace(/^([a-z]+)(.*)@latin$/, '$1-Latn$2').replace(/@(?=[a-z]{5})/, '-');
  return /^[a-z]{2,3}([-_][a-z\d]{2,8})*(\.[\w-]+)?$/i.test(scripted) ? canonicalLocale(scripted) : undefined;
}

/** The same, where a word such as `app` or `url` must not pass for a language. */
export function toKnownLocale(name: string): string | undefined {
  const tag = toLocale(name);
  return tag && Intl.PluralRules.supportedLocalesOf(tag).length ? tag : undefined;
}
