import { DEFAULT_LIMITS } from '../limits.ts';
import { type Calendar, calendarsOfMissing, gregorian } from './calendar.ts';
import { chooseCentury, type DayRange } from './choose-century.ts';
import { type DateSpelling, dateSpellings, type Layout, separatorOf, type Word } from './date-spellings.ts';
import { foldDateText } from './fold-date-text.ts';
import { isCalendarDisputed } from './is-calendar-disputed.ts';
import { isDateSpan } from './is-date-span.ts';
import { hasIsoShape, isIsoDate, toIsoDate } from './iso-date.ts';
import { missingLocale } from './per-locale.ts';
import { readEraDate } from './read-era-date.ts';
import { type Pieces, splitWords } from './split-words.ts';
import { swapsIso } from './swaps-iso.ts';
import { toOneLine } from './to-one-line.ts';

/** ISO, also with a time that is exactly midnight, which is how many systems send a day. */
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]00:00(?::00(?:[.,]0+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
/** ISO with a six-digit year, as JavaScript has it. No locale takes that for a year of its own calendar. */
const EXPANDED = /^\+00(\d{4}-\d\d-\d\d)$/;
const YEAR_FIRST = /^(\d{4}) (\d\d?) (\d\d?)$/;

interface DateCandidate {
  readonly order: string;
  readonly year: string;
  readonly month: number;
  readonly day: number;
  /** The words besides the month. */
  readonly others: readonly Word[];
}

/** The readings of numbers in each of the orders that their lengths allow. */
function arrange(
  numbers: readonly string[],
  orders: string[],
  others: readonly Word[],
  month?: number,
): DateCandidate[] {
  return orders.flatMap((order) => {
    const [year = '', inDigits = `${month}`, day = ''] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
    const fits = /^(\d\d){1,2}$/.test(year) && inDigits.length < 3 && day.length < 3;
    return fits ? [{ order, year, month: +inDigits, day: +day, others }] : [];
  });
}

function readNumeric({ numbers, words }: Pieces<Word>, { layouts, isDayFirst }: DateSpelling, text: string) {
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
  // Swedish prints the year first, and people add it to the day and month: `4/3 2026`, `4/3-26`.
  const added = isDayFirst && /\d{4}\D*$|\/\d\d?[ -]+'?\d\d$/.test(text) ? arrange(numbers, ['dmy'], words) : [];
  const own = [inLayouts((layout) => layout.separator === separator), inLayouts(lends), added].find(
    (readings) => readings.length,
  );
  const yearAt = own?.[0]?.order.indexOf('y') ?? numbers.findIndex((number) => number.length === 4);
  const foreign = arrange(numbers, yearAt === 2 ? ['dmy', 'mdy'] : yearAt ? [] : ['ymd'], words);
  // Another order is tried only where the locale's own has a month that cannot be one.
  const possible = [own ?? [], foreign].map((readings) => readings.filter(({ month }) => month <= 12));
  return possible.find((readings) => readings.length) ?? own ?? foreign.slice(0, 1);
}

function readNamed({ numbers, words, places }: Pieces<Word>, layouts: readonly Layout[]): DateCandidate[] {
  const named = layouts.filter(({ separator }) => !separator);
  const orders = numbers.some((number) => number.length > 2)
    ? ['dy', 'yd']
    : (named.length ? named : layouts).map(({ order }) => order.replace('m', ''));
  // A day stands beside its month, so `10-12 March` and `March 2025-26` have none. Few locales end with the month.
  const isWritten = (order: string) =>
    order === 'ydm' ? layouts.some((layout) => layout.order === order) : order[1] !== 'y';
  return words.flatMap((word, index) => {
    const others = words.filter((_, at) => at !== index);
    const withMonth = (order: string) => `${order.slice(0, places[index])}m${order.slice(places[index])}`;
    return [...word.months]
      .flatMap((month) => arrange(numbers, orders, others, month))
      .map((reading) => ({ ...reading, order: withMonth(reading.order) }))
      .filter(({ order }) => isWritten(order));
  });
}

/** Whether the words besides the month agree with the day. A weekday that does not leaves it open which is meant. */
function agrees(words: readonly Word[], iso: string): boolean {
  const weekday = isIsoDate(iso) ? new Date(iso).getUTCDay() : undefined;
  return words.every(
    (word) => word.isFiller || (weekday === undefined ? word.weekdays.size : word.weekdays.has(weekday)),
  );
}

function readInLayouts(
  text: string,
  spelling: DateSpelling,
  takesYear: (year: string) => boolean,
  range?: DayRange,
): string | undefined {
  const { calendar, layouts, dashesYear } = spelling;
  const pieces = splitWords(foldDateText(text), spelling.words);
  if (!pieces || pieces.numbers.length < 2 || pieces.numbers.length > 3) return undefined;
  const isNamed = pieces.numbers.length === 2;
  const days = new Set<string>();
  for (const { order, year, month, day, others } of isNamed
    ? readNamed(pieces, layouts)
    : readNumeric(pieces, spelling, text)) {
    if (!takesYear(year) || isDateSpan(text, { order, year, isNamed }, dashesYear)) continue;
    const dayIn = (fullYear: number) => calendar.toIso(fullYear, month, day);
    const iso = year.length > 2 ? dayIn(+year) : chooseCentury(+year, calendar, dayIn, range);
    if (agrees(others, iso)) days.add(iso);
  }
  return days.size === 1 ? [...days][0] : undefined;
}

/** The day in this engine's layouts, unless another engine would give another. */
function readIn(
  text: string,
  spelling: DateSpelling,
  takesYear: (year: string) => boolean,
  range?: DayRange,
): string | undefined {
  const iso = readInLayouts(text, spelling, takesYear, range);
  if (!iso || iso > (spelling.calendar.lastDay ?? iso)) return undefined;
  const others = spelling.rivals.map((rival) =>
    readInLayouts(text, { ...spelling, layouts: [rival] }, takesYear, range),
  );
  return others.some((other) => other && other !== iso && isIsoDate(other)) ? undefined : iso;
}

/** Whether a year may belong to an Islamic calendar that engines disagree on. Any year of two digits may. */
function isDisputedYear(year: number, locale?: string): boolean {
  return year < 1700 && isCalendarDisputed(locale);
}

/** Whether a year of this calendar falls in about 1900 to 2100. */
function isModern(year: number, { offset }: Pick<Calendar, 'offset'>): boolean {
  return Math.abs(year - offset - 2000) <= 100;
}

/** With no order of day and month to go by, and English for the words. */
function readInEnglish(text: string, takesYear: (year: string) => boolean, layouts: Layout[] = []) {
  const english = dateSpellings('en')?.[0];
  return english && readIn(text, { ...english, layouts }, (year) => year.length > 2 && takesYear(year));
}

/** Reads what means the same in any locale: `24.12.2026` and `4 March 2026`, but not `4.3.2026`. */
function readInMissing(text: string, locale?: string): string | undefined {
  // N’Ko prints year/day/month.
  const [, year, month = '', day = ''] = YEAR_FIRST.exec(foldDateText(text)) ?? [];
  if (year && +day <= 12 && +day !== +month) return undefined;
  // A short name may be the locale's own for another month: in Manx, `May` is the start of March.
  if (/(?<!\p{L})(?!of|the|st|nd|rd|th)\p{L}{1,3}(?!\p{L})/iu.test(text)) return undefined;
  const layouts = swapsIso(locale) ? [{ order: 'dmy', separator: '.' }] : [];
  return readInEnglish(text, (digits) => !!layouts.length || isModern(+digits, gregorian()), layouts);
}

/** Eight digits, with the year at either end. Only a modern year shows at which. */
function readCompact(digits: string, locale: string): string | undefined {
  const days = [/(..)(..)(....)/, /(....)(..)(..)/]
    .map((parts) => readDate(digits.replace(parts, '$1 $2 $3'), locale) ?? '')
    .filter((iso) => isModern(+iso.slice(0, 4), gregorian()) && +iso.slice(5, 7) <= 12);
  return days.length === 1 ? days[0] : undefined;
}

function readSpelled(text: string, locale: string, range?: DayRange): string | undefined {
  const spellings = dateSpellings(locale);
  if (!spellings) return missingLocale(locale) && readInMissing(text, locale);
  const isNearest = (digits: string, { offset }: Calendar) =>
    spellings.every(({ calendar }) => Math.abs(+digits - offset - 2000) <= Math.abs(+digits - calendar.offset - 2000));
  // In Saudi Arabia `15/9/1447` is hardly a day in the Middle Ages.
  const isGregorian = (digits: string) => !spellings[0]?.otherOffsets.some((offset) => isModern(+digits, { offset }));
  const isSettled = (digits: string) => !isDisputedYear(+digits, locale);
  for (const spelling of spellings) {
    const takesYear = (digits: string) =>
      isSettled(digits) && (digits.length < 3 || (isNearest(digits, spelling.calendar) && isGregorian(digits)));
    const iso = readIn(text, spelling, takesYear, range);
    if (iso) return iso;
  }
  // English is for text with a word that the locale does not have, never a second opinion.
  const folded = foldDateText(text);
  if (!spellings.length || spellings.some(({ words }) => splitWords(folded, words))) return undefined;
  return readInEnglish(text, (digits) => isSettled(digits) && isNearest(digits, gregorian()) && isGregorian(digits));
}

/** In Thailand `2569-03-04` is a day in 2026. */
function readIso(year: number, month: number, day: number, locale?: string): string | undefined {
  if (isDisputedYear(year, locale)) return undefined;
  const missing = missingLocale(locale);
  const own = missing ? calendarsOfMissing(missing)[0] : dateSpellings(locale)?.[0]?.calendar;
  return (own && isModern(year, own) ? own : gregorian()).toIso(year, month, day);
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
 * - Text is not read if engines would give different days for it: see `rivalLayouts` and `isCalendarDisputed`.
 * - With a locale, `+001447-09-15` is Gregorian whatever the calendar.
 * - `range` chooses the century of a two-digit year, and refuses nothing.
 */
export function readDate(
  input: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
  range?: DayRange,
): string | undefined {
  if (input.length > limit) return undefined;
  if (swapsIso(locale)) {
    const [, year, first = '', second = ''] = YEAR_FIRST.exec(foldDateText(toOneLine(input))) ?? [];
    const [month = 0, day = 0] = [+first, +second].sort((a, b) => a - b);
    if (year) return day > 12 || day === month ? toIsoDate(+year, month, day) : undefined;
  }
  // No other calendar that is read has these years, so they need no look-up.
  if (input > '17' && input < '23' && hasIsoShape(input)) return input;
  const text = toOneLine(input);
  const [, year, month = '', day = ''] = ISO.exec(text) ?? [];
  if (year) return readIso(+year, +month, +day, locale);
  if (!locale) return undefined;
  if (EXPANDED.test(text)) return text.slice(3);
  if (/^\d{8}$/.test(text)) return readCompact(text, locale);
  return readEraDate(text, locale, readSpelled) ?? readSpelled(text, locale, range);
}
