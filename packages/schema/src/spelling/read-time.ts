import { DEFAULT_LIMITS } from '../limits.ts';
import { foldLetters } from './fold-letters.ts';
import { splitIsoTime } from './iso-time.ts';
import { splitWords } from './split-words.ts';
import { foldTimeWords, type TimeSpelling, type TimeWord, timeSpelling } from './time-spellings.ts';

/** ISO, with the other spellings of its fraction and offset. */
const ISO = /^(\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:(z)|([+-]\d\d)(?::?(\d\d))?)?$/;
const OFFSET = /([+-])(\d\d?)(?:[:.]?(\d\d))?(?!\d)/;
/** Hours, then minutes, seconds and a fraction, each with the text around it. */
const CLOCK = /^(\D*)(\d\d?)(?:(\D+)(\d\d?)(?:(\D+)(\d\d?)(?:[.,٫،](\d+))?)?)?(\D*)$/;
/** Signs that change the meaning, or show that something is left out: `<9:00`, `9:00-`, `9:00:`. */
const STRAY = /[\p{S}%?]|^ ?[:-](?!\p{L})|\p{L}-$/u;
const MARK = /^ ?[:.] ?$/;

function toOffset(sign: string, hours: string, minutes = '00'): string {
  return `${+hours || +minutes ? sign : '+'}${hours.padStart(2, '0')}:${minutes}`;
}

/** The hour of the day. With a period such as `pm` it must be exactly one of the hours that the period covers. */
function hourOf(written: number, words: readonly TimeWord[]): number | undefined {
  const periods = words.flatMap((word) => (word.role === 'period' ? [word.hours] : []));
  if (!periods.length) return written;
  const possible = written > 12 ? [written] : [written % 12, (written % 12) + 12];
  const hours = possible.filter((hour) => periods.every((period) => period.has(hour)));
  return hours.length === 1 ? hours[0] : undefined;
}

function mayStand(word: TimeWord, numbersBefore: number): boolean {
  if (word.role === 'link') return !numbersBefore || !!word.mayTrail;
  return word.role !== 'unit' || word.after <= numbersBefore;
}

function readSpelled(text: string, { words: known, leading, isUnpadded }: TimeSpelling): string | undefined {
  const zone = OFFSET.exec(text);
  // In `930pm` the period shows that the digits are a time.
  const clock = text.replace(OFFSET, ' ').replace(/^(\d\d?)(\d\d)(?= ?[ap]\.? ?m?\.?$)/, '$1:$2');
  const [, lead = '', hour, first = '', minute, second = '', seconds, fraction, tail = ''] = CLOCK.exec(clock) ?? [];
  if (!hour || STRAY.test(lead) || STRAY.test(tail)) return undefined;
  const numbers = [hour, minute, seconds].filter((number) => number !== undefined);
  const gaps = [lead, first, second].slice(0, numbers.length).concat(tail);
  const around: TimeWord[][] = [];
  for (const [before, gap] of gaps.entries()) {
    const words = splitWords(foldTimeWords(gap), before ? known : leading)?.words;
    if (!words?.every((word) => mayStand(word, before))) return undefined;
    const isInside = before > 0 && before < numbers.length;
    if (isInside && !(words.length ? words.every(({ role }) => role === 'unit') : MARK.test(gap))) return undefined;
    around.push([...words]);
  }
  const words = around.flat();
  // `9` alone is no time, and `9.5` is not five past nine, though `9時5分` is.
  const isNamed = (at: number) => around[at + 1]?.some((word) => word.role === 'unit' && word.after === at + 1);
  if (!isUnpadded && numbers.some((number, at) => at && number.length < 2 && !isNamed(at))) return undefined;
  if (!minute && !words.some(({ role }) => role === 'unit' || role === 'period')) return undefined;

  const isUtc = words.some(({ role }) => role === 'utc');
  let offset = isUtc ? 'Z' : '';
  if (zone) {
    const [, sign = '', hours = '', minutes] = zone;
    // `9:00-10:00` and `9 am -5` are no offsets.
    const standsApart = zone.index > 0 && (sign === '+' || (text[zone.index - 1] === ' ' && minutes));
    if (!isUtc && !standsApart) return undefined;
    offset = toOffset(sign, hours, minutes);
  }
  const parts = [hourOf(+hour, words), minute ?? 0, ...(seconds ? [seconds] : [])];
  return `${parts.map((part) => `${part}`.padStart(2, '0')).join(':')}${fraction ? `.${fraction}` : ''}${offset}`;
}

/** A time with one sign for each role, as `readTime` takes it apart. */
function simplify(text: string): string {
  return foldLetters(text)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Reads only ISO, in any digits. */
export function readIsoTime(text: string): string | undefined {
  const [, clock, utc, hours, minutes] = ISO.exec(simplify(text)) ?? [];
  const offset = hours ? toOffset(hours.slice(0, 1), hours.slice(1), minutes) : utc ? 'Z' : '';
  const iso = `${clock?.replace(',', '.')}${offset}`;
  return splitIsoTime(iso) && iso;
}

/** Reads a time in words and marks, in which `9:00-10:00` is a span and has no offset. */
export function readSpelledTime(text: string, locale?: string): string | undefined {
  const iso = readSpelled(simplify(text), timeSpelling(locale));
  return iso && splitIsoTime(iso) && iso;
}

/**
 * Reads a time as people write it, and gives `HH:MM`, then the seconds, fraction and offset if they were given.
 *
 * - Without a word such as `pm`, the clock has 24 hours.
 * - An hour alone needs a word beside it: `9pm`, `21h`.
 * - The only zones are UTC and offsets from it, since a name such as `CST` has several meanings.
 */
export function readTime(text: string, locale?: string, limit: number = DEFAULT_LIMITS.spelling): string | undefined {
  if (text.length > limit) return undefined;
  if (text.length < 9 && splitIsoTime(text)) return text;
  return readIsoTime(text) ?? readSpelledTime(text, locale);
}
