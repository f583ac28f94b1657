import { canonicalLocale, matchLocales } from '@formglot/messages';
import { FormglotError } from '@formglot/schema';
import { parseRanges } from './parse-ranges.ts';

/**
 * Picks the best of the `supported` languages for an `Accept-Language` header, and returns it as it is written in that
 * list. With no match, it gives the first that the header does not refuse, else the first.
 *
 * @example
 * negotiateLocale('de-CH, fr;q=0.8', ['en', 'fr', 'de']); // 'de'
 */
export function negotiateLocale(acceptLanguage: string | null | undefined, supported: readonly string[]): string {
  const [first] = supported;
  if (first === undefined) throw new FormglotError('invalid_option', 'At least one supported language is needed');

  const ranges = parseRanges(acceptLanguage ?? '');
  // The most specific range speaks for a tag: `de;q=0, de-AT` refuses all German but Austria's.
  const bySpecificity = [...ranges].sort((a, b) => b.tag.length - a.tag.length);
  const rangeFor = (offered: string) =>
    bySpecificity.find(({ tag }) => `${canonicalLocale(offered)}-`.startsWith(`${tag}-`));
  const allowed = supported.filter((offered) => rangeFor(offered)?.weight !== 0);

  for (const { tag, weight } of ranges) {
    const [match] = tag === '*' ? allowed.filter((offered) => !rangeFor(offered)) : matchLocales(tag, allowed);
    if (match && weight) return match;
  }
  return allowed[0] ?? first;
}
