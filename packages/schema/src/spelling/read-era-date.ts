import { foldLetters } from './fold-letters.ts';
import { perLocale } from './per-locale.ts';

interface Eras {
  readonly language: string;
  /** By an era's folded name or initial, the Gregorian year before its first. */
  readonly offsets: ReadonlyMap<string, number>;
  /** That year for the era in which a moment falls. */
  readonly offsetAt: (time: number) => number;
}

/** By language, the calendar whose eras are written beside the Gregorian years. */
const CALENDARS: Readonly<Record<string, string>> = { ja: 'japanese', zh: 'roc' };

const erasOf = /* @__PURE__ */ perLocale((tag): Eras | undefined => {
  const { language } = new Intl.Locale(tag);
  const calendar = CALENDARS[language];
  if (!calendar) return undefined;
  const formatter = (locale: string, era: 'long' | 'narrow') =>
    new Intl.DateTimeFormat(locale, { calendar, era, year: 'numeric', timeZone: 'UTC' });
  const part = (format: Intl.DateTimeFormat, time: number, wanted: string) =>
    format.formatToParts(time).find(({ type }) => type === wanted)?.value ?? '';
  const inDigits = formatter('en', 'narrow');
  const offsetAt = (time: number) => new Date(time).getUTCFullYear() - +part(inDigits, time, 'year');
  const offsets = new Map<string, number>();
  for (const format of [formatter(tag, 'long'), formatter(tag, 'narrow')]) {
    for (let year = 1911; year <= new Date().getFullYear(); year++) {
      const time = Date.UTC(year, 11, 31);
      const name = foldLetters(part(format, time, 'era'));
      // The years before Taiwan's era count backwards.
      if (!offsets.has(name) && offsetAt(time) === offsetAt(Date.UTC(year - 1, 11, 31)))
        offsets.set(name, offsetAt(time));
    }
  }
  return { language, offsets, offsetAt };
});

/**
 * Reads a date that starts with an era, such as `令和8年3月4日` or `R8.3.4`. `read` is given it with a Gregorian year. A
 * day outside the era is not read.
 */
export function readEraDate(
  text: string,
  locale: string | undefined,
  read: (text: string, language: string) => string | undefined,
): string | undefined {
  // An era's first year is written `元`, and `㋿` is `令和` in one character.
  const [, name = '', year, rest] =
    /^(\p{L}{1,4}?)[. ]?(\d{1,3}|元)(\D.*)$/u.exec(text.replace(/^\p{So}/u, (sign) => sign.normalize('NFKC'))) ?? [];
  const eras = year ? erasOf(locale) : undefined;
  const offset = eras?.offsets.get(foldLetters(name));
  if (!eras || !offset) return undefined;
  const iso = read(`${offset + (year === '元' ? 1 : Number(year))}${rest}`, eras.language);
  const time = Date.parse(iso ?? '');
  return Number.isNaN(time) || eras.offsetAt(time) === offset ? iso : undefined;
}
