import { DEFAULT_LIMITS } from '../limits.ts';
import { type Calendar, gregorian } from './calendar.ts';
import { type DateSpelling, dateSpellings, type Layout, separatorOf, type Word } from './date-spellings.ts';
import { foldDateText } from './fold-date-text.ts';
import { hasIsoShape, isIsoDate, toIsoDate } from './iso-date.ts';
import { splitWords } from './split-words.ts';
import { swapsIso } from './swaps-iso.ts';
import { toAsciiDigits } from './to-ascii-digits.ts';

/** ISO, also with a time that is exactly midnight, which is how many systems send a day. */
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]00:00(?::00(?:[.,]0+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const YEAR_FIRST = /^(\d{4}) (\d\d?) (\d\d?)$/;

interface Reading {
  readonly order: string;
  readonly year: string;
  readonly month: number;
  readonly day: number;
  /** The words besides the month. */
  readonly others: readonly Word[];
}

/** The readings of numbers in each of the orders that their lengths allow. */
function arrange(numbers: readonly string[], orders: string[], others: readonly Word[], month?: number): Reading[] {
  return orders.flatMap((order) => {
    const [year = '', inDigits = `${month}`, day = ''] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
    const fits = /^(\d\d){1,2}$/.test(year) && inDigits.length < 3 && day.length < 3;
    return fits ? [{ order, year, month: +inDigits, day: +day, others }] : [];
  });
}

function readNumeric(numbers: readonly string[], words: readonly Word[], layouts: readonly Layout[], text: string) {
  const separator = separatorOf(text);
  const inLayouts = (wanted: (layout: Layout) => boolean) =>
    arrange(
      numbers,
      layouts.filter(wanted).map(({ order }) => order),
      words,
    );
  // Where ISO is the official form, as in Canada and Sweden, `03/04/26` does not start with the year.
  const lends = ({ order, separator: mark }: Layout) =>
    mark !== undefined && order !== 'ydm' && (mark !== '-' || order[0] !== 'y' || numbers[0]?.length === 4);
  const own = [inLayouts((layout) => layout.separator === separator), inLayouts(lends)].find(
    (readings) => readings.length,
  );
  const yearAt = own?.[0]?.order.indexOf('y') ?? numbers.findIndex((number) => number.length === 4);
  const foreign = arrange(numbers, yearAt === 2 ? ['dmy', 'mdy'] : yearAt ? [] : ['ymd'], words);
  // Another order is tried only where the locale's own has a month that cannot be one.
  const possible = [own ?? [], foreign].map((readings) => readings.filter(({ month }) => month <= 12));
  return possible.find((readings) => readings.length) ?? own ?? foreign.slice(0, 1);
}

function readNamed(numbers: readonly string[], words: readonly Word[], layouts: readonly Layout[]) {
  const named = layouts.filter(({ separator }) => !separator);
  const orders = numbers.some((number) => number.length > 2)
    ? ['dy', 'yd']
    : (named.length ? named : layouts).map(({ order }) => order.replace('m', ''));
  return words.flatMap((word, index) => {
    const others = words.filter((_, at) => at !== index);
    return [...word.months].flatMap((month) => arrange(numbers, orders, others, month));
  });
}

/** A two-digit year is the one from 79 years ago to 20 years ahead. */
function fullYear(year: string, calendar: Calendar): number {
  if (year.length > 2) return +year;
  const latest = calendar.fromTime(Date.now())[0] + 20;
  return latest - ((latest - +year) % 100);
}

/** Whether the words besides the month agree with the day. A weekday that does not leaves it open which is meant. */
function agrees(words: readonly Word[], iso: string): boolean {
  const weekday = isIsoDate(iso) ? new Date(iso).getUTCDay() : undefined;
  return words.every(
    (word) => word.isFiller || (weekday === undefined ? word.weekdays.size : word.weekdays.has(weekday)),
  );
}

function readIn(
  text: string,
  { calendar, words: known, layouts }: DateSpelling,
  takesYear: (year: string) => boolean,
): string | undefined {
  const { numbers = [], words = [] } = splitWords(foldDateText(text), known) ?? {};
  if (numbers.length < 2 || numbers.length > 3) return undefined;
  const readings = numbers[2] ? readNumeric(numbers, words, layouts, text) : readNamed(numbers, words, layouts);
  const days = new Set<string>();
  for (const { year, month, day, others } of readings.filter((reading) => takesYear(reading.year))) {
    const iso = calendar.toIso(fullYear(year, calendar), month, day);
    if (agrees(others, iso)) days.add(iso);
  }
  return days.size === 1 ? [...days][0] : undefined;
}

/** Whether a year of this calendar falls in about 1900 to 2100. */
function isModern(year: number, { offset }: Calendar): boolean {
  return Math.abs(year - offset - 2000) <= 100;
}

/**
 * Reads a date as people write it, and gives `YYYY-MM-DD`, or `undefined`. The day need not exist: ask `isIsoDate`.
 *
 * - ISO is read in every locale, and is all that is read with none, since the calendar is then unknown too.
 * - Where the locale prints year-day-month in the shape of ISO, text that can be either is not read.
 * - The locale's order decides, unless only another order is possible.
 * - Month names are the locale's, else English. A weekday must agree with the day.
 * - Where the calendar is Buddhist, Persian or Islamic, a year belongs to it or to the Gregorian, whichever has it
 *   nearer to the present. Under any other calendar only ISO is read.
 */
export function readDate(text: string, locale?: string, limit: number = DEFAULT_LIMITS.spelling): string | undefined {
  if (text.length > limit) return undefined;
  if (swapsIso(locale)) {
    const [, year, first = '', second = ''] = YEAR_FIRST.exec(foldDateText(text)) ?? [];
    const [month = 0, day = 0] = [+first, +second].sort((a, b) => a - b);
    if (year) return day > 12 || day === month ? toIsoDate(+year, month, day) : undefined;
  }
  // No other calendar that is read has these years, so they need no look-up.
  if (text > '17' && text < '23' && hasIsoShape(text)) return text;
  const [, year, month = '', day = ''] = ISO.exec(toAsciiDigits(text).trim()) ?? [];
  const spellings = dateSpellings(locale);
  if (year) {
    // In Thailand `2569-03-04` is a day in 2026.
    const own = spellings?.[0]?.calendar;
    return (own && isModern(+year, own) ? own : gregorian()).toIso(+year, +month, +day);
  }
  if (!spellings) return undefined;
  const isNearest = (digits: string, { offset }: Calendar) =>
    spellings.every(({ calendar }) => Math.abs(+digits - offset - 2000) <= Math.abs(+digits - calendar.offset - 2000));
  for (const spelling of spellings) {
    const iso = readIn(text, spelling, (digits) => digits.length < 3 || isNearest(digits, spelling.calendar));
    if (iso) return iso;
  }
  // English is for text with a word that the locale does not have, never a second opinion.
  const folded = foldDateText(text);
  if (!spellings.length || spellings.some(({ words }) => splitWords(folded, words))) return undefined;
  const english = dateSpellings('en')?.[0];
  const takesYear = (digits: string) => digits.length > 2 && isNearest(digits, gregorian());
  return english && readIn(text, { ...english, layouts: [] }, takesYear);
}
