import { DEFAULT_LIMITS } from '../limits.ts';
import { isMarkDisputed } from './is-mark-disputed.ts';
import { numberSymbols } from './number-symbols.ts';
import { toDecimal } from './to-decimal.ts';
import { toOneLine } from './to-one-line.ts';

/** The only shape with two readings: its mark may set off decimals or thousands. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
/** In threes, or in twos before a last three as in India, with one mark throughout. */
const GROUPED = /^[1-9](?:\d{0,2}(\D)\d{3}(?:\1\d{3})*|\d?(\D)(?:\d\d\2)+\d{3})$/;
/** `12,-`, `12.–` and the Swedish `12:-` have a dash in the place of their decimals. */
const NO_DECIMALS = /(?<=\d)(?:([.,])|:)--?$/;
const PARTS = /^([+-]?) ?([\d.,' ٫]+)(e[+-]?\d+)?$/i;

/** Leaves one character for each role. A space or an apostrophe can only group, and `٫` can only mark decimals. */
function simplify(text: string): string {
  return toOneLine(text)
    .replace(/[\p{Pd}−⁻₋˗➖ーｰ]/gu, '-')
    .replace(/[،、､]/g, ',')
    .replace(/[’‘ʼ′´`_٬⹁]/g, "'")
    .replace(/\s/g, ' ')
    .replace(NO_DECIMALS, '$1');
}

/** The wire spelling of `body` if `mark` sets off its decimals. */
function readWith(mark: string, body: string, mayGroup: boolean): string | undefined {
  const [whole = '', fraction = '', extra] = body.split(mark);
  const isWhole = /^\d*$/.test(whole) || (mayGroup && GROUPED.test(whole));
  return isWhole && extra === undefined && /^\d*$/.test(fraction)
    ? `${whole.replace(/\D/g, '')}.${fraction}`
    : undefined;
}

/**
 * Reads a number as people write it, and gives it as `toDecimal` does, or `undefined`.
 *
 * A spelling with one reading means the same in every locale. In `1,234` and `1.234`, which have two, the locale's
 * decimal mark sets off decimals and the other one thousands. With no locale the dot is decimal and the comma is refused.
 * In a locale that `Intl` lacks, or has an outdated or borrowed mark for, both are refused.
 */
export function readNumber(text: string, locale?: string, limit: number = DEFAULT_LIMITS.spelling): string | undefined {
  if (text.length > limit) return undefined;
  const wire = locale && TWO_READINGS.test(text) ? undefined : toDecimal(text, limit);
  if (wire) return wire;
  const [, sign, body, exponent = ''] = PARTS.exec(simplify(text)) ?? [];
  if (!body) return undefined;
  let marks = body.includes('٫') ? ['٫'] : ['.', ','];
  const doubtful = !exponent && TWO_READINGS.exec(body)?.[1];
  if (doubtful) {
    const decimal = numberSymbols(locale)?.asciiDecimal;
    if (isMarkDisputed(locale) || (!decimal && doubtful === ',')) return undefined;
    marks = [decimal ?? '.'];
  }
  const reading = marks.map((mark) => readWith(mark, body, !exponent)).find(Boolean);
  return reading && toDecimal(sign + reading.replace(/\.$/, '') + exponent, limit);
}
