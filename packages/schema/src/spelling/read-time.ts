import { DEFAULT_LIMITS } from '../limits.ts';
import { foldLetters } from './fold-letters.ts';
import { splitIsoTime } from './iso-time.ts';
import { mayBeEndTime } from './may-be-end-time.ts';
import { splitWords } from './split-words.ts';
import { foldTimeWords, type TimeSpelling, type TimeWord, timeSpelling } from './time-spellings.ts';
import { toOneLine } from './to-one-line.ts';

/** ISO, with the other spellings of its fraction and offset. */
const ISO = /^(\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:(z)|([+-]\d\d)(?::?(\d\d))?)?$/;
const OFFSET = /([+-])(\d\d?)(?:[:.]?(\d\d))?(?!\d)/;
/** Hours, then minutes, seconds and a fraction, each with the text around it. */
const CLOCK = /^(\D*)(\d\d?)(?:(\D+)(\d\d?)(?:(\D+)(\d\d?)(?:[.,٫،](\d+))?)?)?(\D*)$/;
/** Signs that change the meaning, or show that something is left out: `<9:00`, `9:00-`, `9:00:`. */
const STRAY = /[\p{S}%?]|^ ?[:-](?!\p{L})|\p{L}-$/u;
const MARK = /^ ?[:.] ?$/;
/** What joins two times, as in `9h - 11h` and `14時～16時`. */
const JOINT = /[\p{S}&/,;、ー-]/u;
/** `0930`, `930` and `1400 hrs`. `130` may be `13:0`, with a digit left out. */
const COMPACT = /^(\D*)(\d\d|[3-9])(\d\d)(\D*)$/;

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

/** Whether a unit comes twice, as in `9h 11h`. */
function repeatsUnit(words: readonly TimeWord[]): boolean {
  const units = words.flatMap((word) => (word.role === 'unit' && word.after ? word.after : []));
  return new Set(units).size < units.length;
}

/** Whether a signed number is an offset. In `9:00-10:00 UTC`, `9 am -5` and `9:00 -11:00 am` it is the end of a span. */
function isOffset(zone: RegExpExecArray, iso: string, known: TimeSpelling['words']): boolean {
  const [before, after] = [zone.input.slice(0, zone.index), zone.input.slice(zone.index + zone[0].length)];
  const rolesIn = (text = '') => splitWords(foldTimeWords(text), known)?.words.map(({ role }) => role) ?? [];
  const isNamed = rolesIn(before.split(/\d/).at(-1)).at(-1) === 'utc';
  const following = rolesIn(after.split(/\d/)[0]);
  if (zone[1] === '+') return !!before || following.includes('utc');
  if (isNamed) return !following.includes('utc');
  // Persian prints the zone as `(−03:30 GMT)`.
  if (before.endsWith('(')) return following[0] === 'utc';
  const isLast = following.every((role) => role === 'utc');
  return before.endsWith(' ') && /^-\d\d:?\d\d$/.test(zone[0]) && isLast && !mayBeEndTime(iso, true);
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
    if (isInside && JOINT.test(gap)) return undefined;
    around.push([...words]);
  }
  const words = around.flat();
  if (repeatsUnit(words)) return undefined;
  // `9` alone is no time, and `9.5` is not five past nine, though `9時5分` is.
  const isNamed = (at: number) => around[at + 1]?.some((word) => word.role === 'unit' && word.after === at + 1);
  if (!isUnpadded && numbers.some((number, at) => at && number.length < 2 && !isNamed(at))) return undefined;
  if (!minute && !words.some(({ role }) => role === 'unit' || role === 'period')) return undefined;

  const utc = words.some(({ role }) => role === 'utc') ? 'Z' : '';
  const offset = zone ? toOffset(zone[1] ?? '', zone[2] ?? '', zone[3]) : utc;
  const parts = [hourOf(+hour, words), minute ?? 0, ...(seconds ? [seconds] : [])];
  const iso = `${parts.map((part) => `${part}`.padStart(2, '0')).join(':')}${fraction ? `.${fraction}` : ''}${offset}`;
  return !zone || isOffset(zone, iso, known) ? iso : undefined;
}

/** A time with one sign for each role, as `readTime` takes it apart. */
function simplify(text: string): string {
  return foldLetters(toOneLine(text))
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

/** Reads a time with no mark between its hours and minutes. That is for typed text only, so it needs a locale. */
export function readCompactTime(text: string, locale?: string): string | undefined {
  const plain = simplify(text);
  return locale && COMPACT.test(plain) ? readSpelledTime(plain.replace(COMPACT, '$1$2:$3$4'), locale) : undefined;
}

/**
 * Reads a time as people write it, and gives `HH:MM`, then the seconds, fraction and offset if they were given.
 *
 * - Without a word such as `pm`, the clock has 24 hours.
 * - An hour alone needs a word beside it: `9pm`, `21h`.
 * - With a locale, `0930` is a time, and `09:00-10:00` is a span and is not read.
 * - The only zones are UTC and offsets from it, since a name such as `CST` has several meanings.
 */
export function readTime(text: string, locale?: string, limit: number = DEFAULT_LIMITS.spelling): string | undefined {
  if (text.length > limit) return undefined;
  if (text.length < 9 && splitIsoTime(text)) return text;
  const iso = readIsoTime(text);
  if (iso) return locale && mayBeEndTime(iso, false) ? undefined : iso;
  return readSpelledTime(text, locale) ?? readCompactTime(text, locale);
}
