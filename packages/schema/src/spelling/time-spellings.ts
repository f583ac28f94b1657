import { foldLetters } from './fold-letters.ts';
import { missingLocale, perLocale } from './per-locale.ts';

export type TimeWord =
  /** Such as `pm` or `凌晨`, with the hours in which it is used. */
  | { readonly role: 'period'; readonly hours: Set<number> }
  /** Such as `h`, `Uhr` or `分`. At least `after` numbers come before it, so that `5 min` is no time. */
  | { readonly role: 'unit'; readonly after: number }
  /** Joins a time to a date, as `at` does. Most stand only before the time. */
  | { readonly role: 'link'; readonly mayTrail?: boolean }
  /** Names the zone from which an offset counts. */
  | { readonly role: 'utc' };

/** How a locale writes times. */
export interface TimeSpelling {
  /** By their folded text. */
  readonly words: ReadonlyMap<string, TimeWord>;
  /** The same for what stands before the hour, where Welsh `am` is `at`. */
  readonly leading: ReadonlyMap<string, TimeWord>;
  /** A time may come before its date. Not so in German, where `12:05 am 4.3.2026` has no `a.m.` in it. */
  readonly mayLead?: boolean;
  /** Five past nine is printed as `9:5`. Elsewhere that is half of `9:50`. */
  readonly isUnpadded?: boolean;
}

const HOUR = 3_600_000;
const CLOCK_PARTS = /^(hour|minute|second)$/;
const TIME_PARTS = /^(hour|minute|second|dayPeriod|timeZoneName)$/;

const CLOCKS: readonly Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { timeStyle: 'full' },
  { timeStyle: 'short', hour12: true },
  { hour: 'numeric' },
  { hour: 'numeric', hour12: true },
  { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' },
  { hour: 'numeric', minute: '2-digit', second: '2-digit', timeZoneName: 'longOffset' },
  { hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'short' },
  { hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'long' },
];
const WITH_DATES: readonly Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'full', timeStyle: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: '2-digit' },
  { year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' },
  { year: 'numeric', month: 'long', day: 'numeric', hour: 'numeric', minute: '2-digit' },
];

/** Words folded, with one space for each run of punctuation. */
export function foldTimeWords(text: string): string {
  return foldLetters(text)
    .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
    .trim();
}

function half(first: number): TimeWord {
  return { role: 'period', hours: new Set(Array.from({ length: 12 }, (_, hour) => first + hour)) };
}

/** Some versions of `Intl` use these for only a part of the morning or the afternoon. People use them for all of it. */
const HALVES = { 午前: 0, 上午: 0, 오전: 0, 午後: 12, 下午: 12, 오후: 12 };

/** What people type in any locale, where it has no meaning of its own for the word. */
function commonWords(): Map<string, TimeWord> {
  const table: [string, TimeWord][] = [
    ['am,a m', half(0)],
    ['pm,p m', half(12)],
    ['h,hs,hrs,u,uur,uhr,heure,heures,horas,o clock,点,點,時,时,시', { role: 'unit', after: 1 }],
    ['m,min,мин,分,분', { role: 'unit', after: 2 }],
    ['s,秒,초', { role: 'unit', after: 3 }],
    ['utc,gmt,z', { role: 'utc' }],
    ['at', { role: 'link' }],
  ];
  return new Map(table.flatMap(([keys, word]) => keys.split(',').map((key) => [foldTimeWords(key), word] as const)));
}

function formatter(tag: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...style, timeZone: 'UTC' });
}

/** The periods, units and names of UTC that a locale prints. */
function clockWords(tag: string): Map<string, TimeWord> {
  const words = new Map<string, TimeWord>();
  const note = ({ type, value }: Intl.DateTimeFormatPart, hour: number, after: number) => {
    const key = foldTimeWords(type === 'timeZoneName' ? value.replace(/\p{Nd}/gu, '') : value);
    const known = words.get(key);
    if (type === 'dayPeriod') {
      words.set(key, { role: 'period', hours: (known?.role === 'period' ? known.hours : new Set<number>()).add(hour) });
    } else if (type === 'timeZoneName') words.set(key, { role: 'utc' });
    else if (!known || (known.role === 'unit' && after < known.after)) words.set(key, { role: 'unit', after });
  };
  for (const format of CLOCKS.map((style) => formatter(tag, style))) {
    const hasPeriod = format.formatToParts(0).some(({ type }) => type === 'dayPeriod');
    // Noon has a word of its own, and only on the hour.
    for (const hour of hasPeriod ? [...Array(24).keys(), 12.5] : [0]) {
      let after = 0;
      for (const part of format.formatToParts(hour * HOUR)) {
        if (CLOCK_PARTS.test(part.type)) after++;
        else note(part, Math.floor(hour), after);
      }
    }
  }
  return words;
}

/** The words that stand beside the time in a printed date and time. */
function linksIn(parts: readonly Intl.DateTimeFormatPart[]): [string, TimeWord][] {
  const hourAt = parts.findIndex(({ type }) => type === 'hour');
  return parts.flatMap(({ type, value }, at) => {
    const isLink = type === 'literal' && [-1, 1].some((step) => TIME_PARTS.test(parts[at + step]?.type ?? ''));
    const keys = isLink ? foldTimeWords(value).split(' ') : [];
    return keys.map((key): [string, TimeWord] => [key, { role: 'link', mayTrail: at > hourAt }]);
  });
}

function learn(tag: string): TimeSpelling {
  const words = clockWords(tag);
  const offer = (entries: Iterable<readonly [string, TimeWord]>) => {
    for (const [key, word] of entries) if (!words.has(key)) words.set(key, word);
  };
  // Some languages say `at one` and `at two` with different words.
  const printed = WITH_DATES.map((style) => formatter(tag, style)).flatMap((format) =>
    [1, 2].map((hour) => format.formatToParts(hour * HOUR)),
  );
  const links = printed.flatMap(linksIn);
  for (const [word, first] of Object.entries(HALVES)) words.set(foldTimeWords(word), half(first));
  offer(['kl', 'klo', 'godz'].map((key) => [key, { role: 'unit', after: 0 }] as const));
  offer(links);
  offer(commonWords());
  if (/^en\b/.test(tag)) offer(Object.entries({ a: half(0), p: half(12) }));
  // `a.m.` is typed as `am` too.
  offer([...words].map(([key, word]) => [key.replaceAll(' ', ''), word] as const));
  const short = formatter(tag, { timeStyle: 'short' });
  const startsWithTime = printed.some((parts) => parts.find(({ type }) => /^(hour|day)$/.test(type))?.type === 'hour');
  return {
    words,
    leading: new Map([...words, ...links.filter(([key]) => words.get(key)?.role === 'period')]),
    mayLead: startsWithTime || !!short.resolvedOptions().hour12,
    isUnpadded: short.formatToParts(0).some(({ type, value }) => type === 'minute' && value.length < 2),
  };
}

const learned = /* @__PURE__ */ perLocale(learn);
let withoutLocale: TimeSpelling | undefined;
let inMissing: TimeSpelling | undefined;

/** What `Intl` prints in a locale, and the words that are read everywhere. */
export function timeSpelling(locale?: string): TimeSpelling {
  withoutLocale ??= { words: commonWords(), leading: commonWords() };
  // Where the locale's own words are unknown, `am 12:10` may be Welsh, and `12:05m` Gaelic for five past midnight.
  inMissing ??= { words: new Map([...withoutLocale.words].filter(([key]) => key !== 'm')), leading: new Map() };
  return learned(locale) ?? (missingLocale(locale) ? inMissing : withoutLocale);
}
