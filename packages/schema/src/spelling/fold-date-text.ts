import { foldLetters } from './fold-letters.ts';

/** `Intl` has no ordinal endings: these are English, French, Iberian, Dutch, Swedish, Russian and Greek. */
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er|re|[.]?[ºª°]|o|ste|de|:?[ae]|-?(?:го|ое|е)|ησ?)(?![\p{L}\p{M}])/gu;

/**
 * A date or one of its words without letter case, accents and ordinal endings, and with one space for each run of
 * punctuation. A colon stays, since it belongs to a time.
 */
export function foldDateText(text: string): string {
  return foldLetters(text)
    .replace(ORDINAL, ' ')
    .replace(/(?:(?!:)[\s\p{P}−ʻʼ])+/gu, ' ')
    .trim();
}
