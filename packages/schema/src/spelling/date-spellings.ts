import { type Calendar, calendarsOf, otherOffsetsOf } from './calendar.ts';
import { foldDateText } from './fold-date-text.ts';
import { DAY } from './iso-date.ts';
import { perLocale } from './per-locale.ts';
import { rivalLayouts } from './rival-layouts.ts';
import { toAsciiDigits } from './to-ascii-digits.ts';

/** All that a word can mean: Spanish `mar` is a month and a weekday. */
export interface Word {
  readonly months: Set<number>;
  readonly weekdays: Set<number>;
  /** It may say nothing of the day, as `de`, `г.` and `AD` do. */
  isFiller: boolean;
}

/** One way in which the locale prints a date. */
export interface Layout {
  /** Such as `dmy`. */
  readonly order: string;
  /** What `separatorOf` gives for it. `undefined` where the month is a word. */
  readonly separator: string | undefined;
}

/** How a locale writes the dates of one calendar. */
export interface DateSpelling {
  readonly calendar: Calendar;
  /** The offsets of the calendars that are also in use there, and are not read. */
  readonly otherOffsets: readonly number[];
  /** By their folded text. */
  readonly words: ReadonlyMap<string, Word>;
  readonly layouts: readonly Layout[];
  /** The layouts that other engines may have there. */
  readonly rivals: readonly Layout[];
  /** It prints a day and a month alone in that order, as Swedish does `4/3`, whatever it does with a year. */
  readonly isDayFirst: boolean;
  /** `4/3-26` is a date, as in the Nordic countries. */
  readonly dashesYear: boolean;
  /** Prints the all-numeric form. */
  readonly format: Intl.DateTimeFormat;
}

const NUMERIC: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  {},
  NUMERIC,
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'short', day: 'numeric' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long', era: 'long' },
  { year: 'numeric', month: 'short', day: 'numeric', era: 'short' },
  { month: 'long' },
  { month: 'short' },
];

/** Month names in common use that `Intl` does not print, folded. */
const OTHER_NAMES: readonly [RegExp, number, string[]][] = [
  [/^de\b/, 1, ['janner', 'jaenner']],
  [/^de\b/, 3, ['maerz', 'mrz']],
  [/^es\b/, 9, ['setiembre']],
];
/** Words around a date's numbers that `Intl` does not print, or not in every version. */
const OTHER_FILLERS: readonly [RegExp, string][] = [
  [/^/, 'of the 号 號'],
  [/^en\b/, 'on'],
  [/^(es|ca|gl)\b/, 'de del el'],
  [/^pt\b/, 'em dia'],
  [/^it\b/, 'il del'],
  [/^fr\b/, 'le'],
  [/^de\b/, 'den der'],
  [/^(da|sv|n[bno])\b/, 'den d'],
  [/^(pl|cs|sk)\b/, 'r roku dnia dne'],
  [/^(ru|uk|bg)\b/, 'г год года година р року'],
  [/^vi\b/, 'ngày năm'],
];
const ENGLISH = 'january february march april may june july august september october november december';
const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** The mark after a date's first number. Some locales have one order with dots and another with slashes. */
export function separatorOf(text: string): string {
  return /\d\s?([./-])/.exec(toAsciiDigits(text))?.[1] ?? '';
}

function learn(tag: string, calendar: Calendar): DateSpelling {
  const formatter = (style: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...style, calendar: calendar.id, timeZone: 'UTC' });
  const words = new Map<string, Word>();
  const layouts: Layout[] = [];
  const wordFor = (key: string) => {
    const word = words.get(key) ?? { months: new Set(), weekdays: new Set(), isFiller: false };
    if (/\D/.test(key)) words.set(key, word);
    return word;
  };
  for (const style of STYLES) {
    const format = formatter(style);
    // Steps of 29 days meet every weekday, and every month of any calendar.
    for (let step = 0; step < 14; step++) {
      const time = Date.UTC(2024, 0, 20) + step * 29 * DAY;
      const parts = format.formatToParts(time);
      const order = parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : '')).join('');
      const printed = parts.map((part) => part.value).join('');
      let isNamed = false;
      for (const { type, value } of order.length < 3 ? [{ type: 'month', value: printed }] : parts) {
        const key = foldDateText(value);
        for (const word of [key, key.replaceAll(' ', '')].map(wordFor)) {
          if (type === 'month') word.months.add(calendar.fromTime(time)[1]);
          else if (type === 'weekday') word.weekdays.add(new Date(time).getUTCDay());
          else word.isFiller = true;
        }
        isNamed ||= type === 'month' && /\D/.test(key);
      }
      // Formats with an era often keep a default order that is not the locale's.
      if (!step && order.length === 3 && !style.era)
        layouts.push({ order, separator: isNamed ? undefined : separatorOf(printed) });
    }
  }
  for (const [language, fillers] of OTHER_FILLERS) {
    if (language.test(tag)) for (const filler of fillers.split(' ')) wordFor(foldDateText(filler)).isFiller = true;
  }
  if (/^en\b/.test(tag)) wordFor('weds').weekdays.add(3);
  for (const [language, month, names] of OTHER_NAMES) {
    if (language.test(tag)) for (const name of names) wordFor(name).months.add(month);
  }
  // People shorten names in their own ways, such as `Sept` and `Tues`. A word that the locale has keeps its meaning.
  const known = new Map(words);
  for (const [name, { months, weekdays }] of known) {
    for (let length = 3; length < name.length && /^\p{L}+$/u.test(name); length++) {
      const start = name.slice(0, length);
      if (known.has(start)) continue;
      for (const month of months) wordFor(start).months.add(month);
      // Finnish `mar` may be short for November, and is what a spreadsheet prints for March.
      const english = ENGLISH.split(' ').findIndex((month) => month.startsWith(start)) + 1;
      if (english && months.size) wordFor(start).months.add(english);
      // Three letters of a weekday could hide an English month.
      if (length > 3) for (const weekday of weekdays) wordFor(start).weekdays.add(weekday);
    }
  }
  for (const [index, numeral] of ROMAN.entries()) if (!words.has(numeral)) wordFor(numeral).months.add(index + 1);
  const isDayFirst = formatter({ month: 'numeric', day: 'numeric' }).formatToParts(0)[0]?.type === 'day';
  const dashesYear = /^(da|sv|n[bno]|fo|is)\b/.test(tag);
  const otherOffsets = calendar.offset ? [] : otherOffsetsOf(tag);
  const rivals = rivalLayouts(tag, layouts);
  return { calendar, otherOffsets, words, layouts, rivals, isDayFirst, dashesYear, format: formatter(NUMERIC) };
}

/** What `Intl` prints in a locale, for each calendar that is read there. */
export const dateSpellings: (locale?: string) => readonly DateSpelling[] | undefined = /* @__PURE__ */ perLocale(
  (tag) => calendarsOf(tag).map((calendar) => learn(tag, calendar)),
);
