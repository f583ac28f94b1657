import { DEFAULT_LIMITS } from '../limits.ts';
import { isCurrencyUnit } from './currency-units.ts';
import { type MoneyFormat, moneyFormat } from './money-format.ts';
import { readNumber } from './read-number.ts';
import { foldUnitText, type Split, splitUnit } from './split-unit.ts';
import { toDecimal } from './to-decimal.ts';

export interface Currency {
  readonly code: string;
  /** How many decimals an amount may have. */
  readonly places: number;
}

/** Unicode's sign for a currency that is not named. */
export const SOME_CURRENCY = '¤';

/** Its mark may set off decimals or thousands. */
const TWO_READINGS = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** `12,-` and `12.--`, the Swedish `12:-` and the Indian `12/-`. */
const NO_DECIMALS = /^(.*\d)([.,:/]) ?--?$/;
/** `12€50`. */
const UNIT_AS_MARK = /^(.*\d) ?([^\d.,' ]+) ?(\d\d)$/;
/** The Arabic decimal mark, which unlike a dot or a comma can never group. */
const ONLY_DECIMAL = '٫';

/** By the signs and brackets on both sides of the number. */
const SIGNS: Readonly<Record<string, string>> = { '|': '', '+|': '', '-|': '-', '|-': '-', '(|)': '-' };

/** The currencies and languages in which a dash closes even an amount with decimals, so that no digit can be added. */
const CLOSED_BY_DASH = /^(JPY|CNY|KRW|TWD|HKD|MOP|INR|PKR|BDT|LKR|NPR|THB|ja|zh|yue|ko|hi|th)$/;

/** Whether the dash of `¥1,000-` or `$500-` may mean "and no more". A ledger's minus follows decimals: `12,50-`. */
function mayCloseAmount({ body, hasUnit }: Split, code: string, { language, isMinusLast }: MoneyFormat): boolean {
  if (isMinusLast) return false;
  const isWhole = !/[.,٫]\d\d?$/.test(body);
  return (hasUnit && isWhole) || CLOSED_BY_DASH.test(code) || CLOSED_BY_DASH.test(language);
}

/** Whether a point before the digits may end the currency's sign, as in `₹.500` and `USD.50`. `$.50` is 50 cents. */
function mayEndSign(text: string, { body, hasUnit }: Split, { decimal }: MoneyFormat): boolean {
  if (!hasUnit || body[0] !== '.' || !/[^\s(+-]\.\d/.test(text)) return false;
  return decimal === ',' || !/[$£€]\.\d/.test(text) || /^\.\d\d+0$/.test(body);
}

/** Spellings that mean one thing to some people and another thing to others. */
function isDoubtful(text: string, split: Split, code: string, format: MoneyFormat): boolean {
  const { before, body, after } = split;
  // `Fr. -.50` is 50 centimes, and not a debt.
  if (before === '-' && /^[.,]/.test(body) && (format.language !== 'en' || code === 'CHF')) return true;
  if (after === '-' && mayCloseAmount(split, code, format)) return true;
  // `5k` is not five kyats.
  return mayEndSign(text, split, format) || (!format.isSignAttached && /\dk$/.test(text));
}

/** The number without its sign, in a spelling that leaves `readNumber` only the doubts that the locale settles. */
function respell({ body, hasUnit }: Split, { units, decimal, group }: MoneyFormat): string {
  const [, whole, unit = '', cents] = UNIT_AS_MARK.exec(body) ?? [];
  if (decimal === '$') return body.replace(/(?<=\d)\$(?=\d)/, ONLY_DECIMAL);
  if (!hasUnit && /\p{Sc}/u.test(unit) && units.includes(unit)) return whole + ONLY_DECIMAL + cents;
  const mark = hasUnit ? TWO_READINGS.exec(body)?.[1] : undefined;
  if (!mark) return body;
  return body.replace(mark, mark === decimal ? ONLY_DECIMAL : mark === group ? '' : mark);
}

/**
 * Reads an amount of one currency, and gives it as `toDecimal` does, or `undefined`. The currency's sign, code or name
 * may stand on either side. A minus stands before or after either, or brackets stand for it.
 */
export function readMoney(
  typed: string,
  { code, places }: Currency,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): string | undefined {
  if (typed.length > limit) return undefined;
  const wire = locale ? undefined : toDecimal(typed, limit);
  if (wire) return wire;
  const format = moneyFormat(code, locale);
  // `50 kr.` is read also where `Intl` prints no dot.
  const text = foldUnitText(typed).replace(/(?<=\p{L})\.(?=$| [\d-])/gu, '');
  const split = splitUnit(text, format.units);
  const sign = SIGNS[`${split.before}|${split.after}`];
  if (sign === undefined || /^[+-]/.test(split.body) || isDoubtful(text, split, code, format)) return undefined;

  const [, whole, mark = ''] = NO_DECIMALS.exec(split.body) ?? [];
  // The mark of `1.234,-` settles what the other one is.
  if (/[.,]/.test(mark)) return readNumber(`${sign}${whole}${mark}0`, locale, limit)?.replace(/\.0$/, '');
  const body = whole ?? split.body;
  const amount = readNumber(sign + respell({ ...split, body }, format), locale, limit);
  // Whoever types `10,000` in German or `25.000` in English hardly means ten or 25 with more decimals than there are.
  return places < 3 && TWO_READINGS.test(body) && /\.\d\d0$/.test(amount ?? '') ? undefined : amount;
}

/** Whether a currency other than this one is named before or after the digits. */
export function hasOtherCurrency(
  typed: string,
  code: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): boolean {
  if (typed.length > limit) return false;
  if (typed.startsWith(SOME_CURRENCY)) return true;
  const { units } = moneyFormat(code, locale);
  const sides = foldUnitText(typed).split(/\d+/);
  return (
    sides.length > 1 &&
    sides.some((side) => {
      const { body } = splitUnit(side.replace(/^[.,:/] ?--?/, '').trim(), []);
      const unit = body.replace(/ ?[.,]$/, '');
      // `5k` is short for a number.
      if (!/[\p{L}\p{Sc}]/u.test(unit) || /^[kmbe]$/.test(unit)) return false;
      return !units.includes(body) && !units.includes(unit) && isCurrencyUnit(unit, locale);
    })
  );
}
