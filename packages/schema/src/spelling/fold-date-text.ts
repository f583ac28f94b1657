import { toAsciiDigits } from './to-ascii-digits.ts';

/** `Intl` has no ordinal endings: these are English, French, Iberian, Dutch, Swedish, Russian and Greek. */
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er|re|[.]?[ºª°]|o|ste|de|:?[ae]|-?(?:го|ое|е)|ησ?)(?![\p{L}\p{M}])/gu;
/** Letters that Unicode does not split into a base and an accent, and those that keyboards swap. */
const BASES: Readonly<Record<string, string>> = { ł: 'l', ø: 'o', đ: 'd', ħ: 'h', ə: 'e', ς: 'σ', ي: 'ی', ك: 'ک' };

/**
 * A date or one of its words without letter case, accents and ordinal endings, and with one space for each run of
 * punctuation. The vowel marks of Thai and the Indian scripts stay, since they tell months apart. So does a colon,
 * since it belongs to a time.
 */
export function foldDateText(text: string): string {
  return toAsciiDigits(text)
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u064b-\u0655]/g, '')
    .replace(/[łøđħəςيك]/g, (letter) => BASES[letter] ?? letter)
    .replace(ORDINAL, ' ')
    .replace(/(?:(?!:)[\s\p{P}−ʻʼ])+/gu, ' ')
    .trim();
}
