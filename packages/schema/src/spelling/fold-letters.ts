import { toAsciiDigits } from './to-ascii-digits.ts';

/** Letters that Unicode does not split into a base and an accent, and those that keyboards swap. */
const BASES: Readonly<Record<string, string>> = { ł: 'l', ø: 'o', đ: 'd', ħ: 'h', ə: 'e', ς: 'σ', ي: 'ی', ك: 'ک' };

/**
 * Text with ASCII digits, and without letter case and accents. The vowel marks of Thai and the Indian scripts stay,
 * since they tell words apart.
 */
export function foldLetters(text: string): string {
  return toAsciiDigits(text)
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u064b-\u0655]/g, '')
    .replace(/[łøđħəςيك]/g, (letter) => BASES[letter] ?? letter);
}
