import { canonicalLocale, matchLocales } from '@formglot/messages/locale.ts';
import { FormglotError } from '@formglot/schema/formglot-error.ts';

interface Range {
  readonly tag: string;
  readonly weight: number;
}

/** Browsers send a dozen at most. */
const MOST_RANGES = 64;
const RANGE = /^(\*|[a-z]{2,8}(?:[-_][a-z\d]{1,8}){0,8})(?:-\*)?\s*(?:;\s*q\s*=\s*(\d+\.?\d*|\.\d+))?$/i;

/** The heaviest first, and equals in the order given. An entry that is malformed is passed over. */
function parseRanges(header: string): Range[] {
  return header
    .split(',', MOST_RANGES)
    .flatMap((entry) => {
      const [, range = '', weight = '1'] = RANGE.exec(entry.trim().slice(0, 100)) ?? [];
      const tag = range === '*' ? range : canonicalLocale(range);
      return tag ? { tag, weight: Math.min(Number(weight), 1) } : [];
    })
    .sort((a, b) => b.weight - a.weight);
}

/**
 * Picks the supported language that an `Accept-Language` header likes best, spelled as in `supported`. With no match
 * it is the first that the header does not refuse, else the first.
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
