import { foldLetters } from './fold-letters.ts';
import { UNITS, type Unit } from './iso-duration.ts';
import { perLocale } from './per-locale.ts';

/** By folded word, the units that it can mean. One that means none joins two amounts, as `and` does. */
export type DurationWords = ReadonlyMap<string, ReadonlySet<Unit>>;

/** Between them these take every plural form. */
const AMOUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1.5];

/** Words folded, with one space for each run of dots, commas and spaces. */
export function foldDurationWords(text: string): string {
  return foldLetters(text)
    .replace(/[\s.,،、॰]+/g, ' ')
    .trim();
}

function learn(tag: string): DurationWords {
  const words = new Map<string, Set<Unit>>();
  const add = (text: string, unit?: Unit) => {
    const key = foldDurationWords(text);
    const units = words.get(key) ?? new Set();
    words.set(key, unit ? units.add(unit) : units);
  };
  // A few locales have dates and no units. They must not get this machine's.
  const tags = [tag, 'en'];
  for (const unitDisplay of ['long', 'short', 'narrow'] as const) {
    // `Object.keys` forgets the type of the keys.
    for (const unit of Object.keys(UNITS) as Unit[]) {
      const format = new Intl.NumberFormat(tags, { style: 'unit', unit, unitDisplay });
      for (const parts of AMOUNTS.map((amount) => format.formatToParts(amount))) {
        // Arabic says `two hours` in one word, which must not be read as `hours`.
        if (!parts.some(({ type }) => type === 'integer')) continue;
        for (const { type, value } of parts) if (type === 'unit') add(value, unit);
      }
    }
  }
  for (const type of ['unit', 'conjunction'] as const) {
    for (const link of new Intl.ListFormat(tags, { type }).format(['1', '2', '3']).split(/\d/)) add(link);
  }
  if (/^en\b/.test(tag)) for (const [word, unit] of ENGLISH) add(word, unit);
  return words;
}

/** In common use, though `Intl` does not print them in every version. */
const ENGLISH: readonly [string, Unit][] = [
  ['hrs', 'hour'],
  ['mins', 'minute'],
  ['secs', 'second'],
];

export const durationWords: (locale?: string) => DurationWords | undefined = /* @__PURE__ */ perLocale(learn);
