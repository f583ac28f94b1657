import { DEFAULT_LIMITS } from '../limits.ts';
import { type DurationWords, durationWords, foldDurationWords } from './duration-words.ts';
import { toMicroseconds, UNITS, type Unit } from './iso-duration.ts';
import { missingLocale } from './per-locale.ts';
import { readNumber } from './read-number.ts';
import { splitWords } from './split-words.ts';
import { toOneLine } from './to-one-line.ts';

/** With `#` for an amount. */
const ISO = '^P(?=.*\\d)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?$';
const CLOCK = /^(?:(\d+) ?d(?:ays?)?,? ?)?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/i;
const AMOUNT = /((?:(?<!\S)[.,])?\d+(?:[.,'’٫٬\s]\d+)*)/;
/** The unit of the bare number in `1h30`. */
const NEXT: Partial<Record<Unit, Unit>> = { hour: 'minute', minute: 'second' };

let iso: RegExp | undefined;

function sum(amounts: readonly (string | undefined)[], units: readonly bigint[]): bigint {
  return units.reduce((total, unit, at) => total + toMicroseconds(amounts[at]?.replace(',', '.') ?? '0', unit), 0n);
}

function readWire(text: string): bigint | undefined {
  const { week, day, hour, minute, second } = UNITS;
  iso ??= new RegExp(ISO.replaceAll('#', '(\\d+(?:[.,]\\d+)?)'), 'i');
  const amounts = iso.exec(text)?.slice(1);
  if (amounts) return sum(amounts, [day * 365n, day * 30n, week, day, hour, minute, second]);
  const clock = CLOCK.exec(text)?.slice(1);
  return clock && sum(clock, [day, hour, minute, second]);
}

/**
 * Amounts and their units, from the largest unit down. Swahili and others put each unit before its amount. `null` if a
 * word stands for two units.
 */
function readWords(text: string, known: DurationWords | undefined, locale?: string): bigint | null | undefined {
  const pieces = text.split(AMOUNT);
  const [lead = '', ...gaps] = pieces.filter((_, at) => at % 2 === 0).map(foldDurationWords);
  if (!known || !gaps.length || (lead && gaps.at(-1))) return undefined;
  const labels = lead ? [lead, ...gaps.slice(0, -1)] : gaps;
  let total = 0n;
  let last: Unit | undefined;
  for (const [at, label] of labels.entries()) {
    const digits = pieces[at * 2 + 1] ?? '';
    const amount = readNumber(digits, locale);
    const units = label ? splitWords(label, known)?.words.flatMap((word) => [...word]) : undefined;
    if (units && units.length > 1) return null;
    const isRest = !lead && !label && at === labels.length - 1 && /^[0-5]\d$/.test(digits);
    const unit: Unit | undefined = isRest ? last && NEXT[last] : units?.[0];
    if (!amount || !unit || (last && UNITS[unit] >= UNITS[last])) return undefined;
    total += toMicroseconds(amount, UNITS[unit]);
    last = unit;
  }
  return total;
}

/** Text that the locale and English read differently is not read: in Turkish, `2h` is two weeks too. */
function readSpelled(text: string, locale?: string): bigint | undefined {
  // Where the locale's own words are unknown, a short word may be one of them: Somali `5d` is five minutes.
  if (missingLocale(locale) && /(?<!\p{L})(?!day|min|sec|and)\p{L}{1,3}(?!\p{L})/iu.test(text)) return undefined;
  const readings = new Set([locale, 'en'].map((tag) => readWords(text, durationWords(tag), locale)));
  readings.delete(undefined);
  return readings.size === 1 ? ([...readings][0] ?? undefined) : undefined;
}

/**
 * Reads a length of time, and gives it in microseconds, or `undefined`.
 *
 * - ISO 8601. As in pydantic, its year has 365 days and its month 30.
 * - A clock, which starts with hours: `1:30`, `1:30:00`, `2 days, 1:30:00`.
 * - Weeks to milliseconds in the locale's words or in English: `1h 30m`, `1,5 Stunden`.
 *
 * A sign in front is that of the whole. A bare number has no unit, and is not read.
 */
export function readDuration(
  input: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): bigint | undefined {
  if (input.length > limit) return undefined;
  const [, sign, text = ''] = /^([+−\p{Pd}]?)\s*(.*)$/su.exec(toOneLine(input)) ?? [];
  const length = readWire(text) ?? readSpelled(text, locale);
  return length && sign && sign !== '+' ? -length : length;
}
