import { canonicalLocale } from '@formglot/messages';

export interface Range {
  readonly tag: string;
  readonly weight: number;
}

/** Browsers send a dozen at most. */
const MOST_RANGES = 64;
const RANGE = /^(\*|[a-z]{2,8}(?:[-_][a-z\d]{1,8}){0,8})(?:-\*)?\s*(?:;\s*q\s*=\s*(\d+\.?\d*|\.\d+))?$/i;

/** The entries of `Accept-Language`: the heaviest first, equals in the order given, and none that is malformed. */
export function parseRanges(header: string): Range[] {
  return header
    .split(',', MOST_RANGES)
    .flatMap((entry) => {
      const [, range = '', weight = '1'] = RANGE.exec(entry.trim().slice(0, 100)) ?? [];
      const tag = range === '*' ? range : canonicalLocale(range);
      return tag ? { tag, weight: Math.min(Number(weight), 1) } : [];
    })
    .sort((a, b) => b.weight - a.weight);
}
