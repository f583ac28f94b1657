import { toAsciiDigits } from './to-ascii-digits.ts';

/** A number that is printed in groups, without the spaces, dashes and dots between them and with ASCII digits. */
export function toCompact(text: string): string {
  return toAsciiDigits(text).replace(/[\s\p{Pd}−ーｰ.]/gu, '');
}
