import type { JsonValue } from '@formglot/schema';
import { remember } from './remember.ts';

const LIMITS = /^([gl][te]|multiple_of)$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(:\d\d)?)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

const numberFormat = /* @__PURE__ */ remember(
  (locale: string, minimumFractionDigits: number) =>
    new Intl.NumberFormat(locale, { minimumFractionDigits, maximumFractionDigits: 20 }),
);

const DURATION = /^(-)?P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

/** Where `Intl`'s wording does not fit a sentence: "1 mars", "within 2 minutes", and a doubled "in". */
const AMENDMENTS: readonly [language: RegExp, found: RegExp, better: string][] = [
  [/^fr\b/, /^1(?= \p{L}+ \d{4})/u, '1er'],
  [/^ar\b/, /^خلال/, 'بعد'],
  [/^vi\b/, / nữa$/, ''],
  [/^mt\b/, /^sa /, 'wara '],
  [/^az\b/, /ərzində$/, 'sonra'],
];

function amend(text: string, locale: string): string {
  return AMENDMENTS.reduce(
    (all, [language, found, better]) => (language.test(locale) ? all.replace(found, better) : all),
    text,
  );
}

/** Chromium has no words for some languages. It then prints those of another, or "M03" for March. */
const hasWords = /* @__PURE__ */ remember(
  (locale: string) =>
    Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0 &&
    !/M\d/.test(new Date(0).toLocaleDateString(locale, { month: 'long' })),
);

/** A decimal given as text is formatted exactly, and keeps its trailing zeros. */
function formatNumber(value: number | string, locale: string): string {
  if (typeof value === 'number' && Math.abs(value) >= 1e21)
    return value.toLocaleString(locale, { notation: 'scientific' });
  const places = typeof value === 'string' ? Math.min(value.split('.')[1]?.length ?? 0, 20) : 0;
  // Callers pass only text that is a decimal.
  return numberFormat(locale, places).format(value as Intl.StringNumericLiteral);
}

/** Whether a date in the locale's own digits could be read with its day and month either way round. */
function hasDoubtfulOrder(date: Date, locale: string): boolean {
  const probe = new Date(2000, 11, 31);
  const usual = probe.toLocaleDateString(locale);
  // Kyrgyz prints year-day-month in the shape of ISO, which is refused wherever it could be either.
  if (usual.startsWith('2000-31-12')) return true;
  // Maltese prints the day first in one style and last in another.
  const short = probe.toLocaleDateString(locale, { dateStyle: 'short' });
  return usual.startsWith('12') && short.startsWith('31') && date.getUTCDate() <= 12;
}

/**
 * A date or a time, to stand in a sentence or to be typed into an input. With no offset it is shown as it is written,
 * whatever the reader's time zone.
 */
const formatMoment = /* @__PURE__ */ remember((value: string, locale: string, use: 'sentence' | 'input') => {
  const [, day, time, seconds, offset] = MOMENT.exec(value.replace('T00:00:00.000Z', '')) ?? [];
  const date = new Date(`${day ?? '2000-01-01'}T${time ?? '00:00'}${offset ?? 'Z'}`);
  if (!(day || time) || Number.isNaN(+date)) return value;
  const asTyped = use === 'input';
  if (!asTyped && !hasWords(locale)) return value.replace('T', ' ');
  // After "a las" and the like, 01:00 reads right and 1:00 does not.
  const isPadded = !asTyped && !new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;
  return date.toLocaleString(locale, {
    ...(day && {
      year: 'numeric',
      month: asTyped && !hasDoubtfulOrder(date, locale) ? 'numeric' : 'long',
      day: 'numeric',
    }),
    ...(time && {
      hour: isPadded ? '2-digit' : 'numeric',
      minute: '2-digit',
      second: seconds && seconds !== ':00' ? '2-digit' : undefined,
    }),
    ...(offset ? { timeZoneName: 'short' } : { timeZone: 'UTC' }),
  });
});

function formatSize(bytes: number, locale: string, isMost: boolean): string {
  // A limit of 5 × 1024² is meant as 5 MB, and so is one of 5,000,000.
  const base = bytes % 1024 || !(bytes % 1000) ? 1000 : 1024;
  const power = [1, 2, 3].filter((step) => bytes >= base ** step).length;
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  // A limit is rounded toward the sizes that pass.
  const amount = Math[isMost ? 'floor' : 'ceil']((bytes * 1000) / base ** power) / 1000;
  return amount.toLocaleString(locale, { style: 'unit', unit, unitDisplay: power ? 'short' : 'long' });
}

function formatWait(seconds: number, locale: string): string | undefined {
  const [unit, length] =
    seconds > 7200 ? (['hour', 3600] as const) : seconds > 90 ? (['minute', 60] as const) : (['second', 1] as const);
  return hasWords(locale)
    ? amend(new Intl.RelativeTimeFormat(locale).format(Math.ceil(seconds / length), unit), locale)
    : undefined;
}

/** Most languages would have to inflect the units, so they get their short forms, unless those are single letters. */
function formatDuration([, sign = '', ...amounts]: readonly (string | undefined)[], locale: string): string {
  const unitDisplay = /^(en|bg|el|fa|hi|hu|kn|ml|mr|ta|te)\b/.test(locale) ? 'long' : 'short';
  const write = (unit: string, amount = '0') => (+amount).toLocaleString(locale, { style: 'unit', unit, unitDisplay });
  const parts = ['day', 'hour', 'minute', 'second'].flatMap((unit, at) =>
    Number(amounts[at]) ? write(unit, amounts[at]) : [],
  );
  return sign + (parts.join(' ') || write('second'));
}

function formatLimit(value: number | string, language: string, spelling: string): string {
  const text = `${value}`;
  // Most likely a year. An amount of money comes as text.
  if (typeof value === 'number' && /^(1[89]|2[01])\d\d$/.test(text))
    return (+text).toLocaleString(spelling, { useGrouping: false });
  if (typeof value === 'number' || /^-?\d+(\.\d+)?$/.test(text)) return formatNumber(value, spelling);
  const duration = DURATION.exec(text);
  if (duration) return formatDuration(duration, language);
  // These languages put "at" after a time, where the sentence goes on with an ending of its own, or run the two together.
  const parts = /^(az|hi|kn|ml|mr|ne|te|vi)\b/.test(language) && /T[\d:]+$/.test(text) ? text.split('T') : [text];
  return amend(parts.map((part) => formatMoment(part, language, 'sentence')).join(', '), language);
}

/**
 * A parameter with the words of `language`, and the digits and signs of `spelling`. What cannot stand in a sentence gives
 * `undefined`.
 */
export function formatParam(
  name: string,
  value: JsonValue | undefined,
  language: string,
  spelling: string = language,
): string | undefined {
  if (Array.isArray(value)) {
    const items = [
      ...new Set(
        value.flatMap((item) => formatParam(typeof item === 'number' ? 'ge' : '', item, language, spelling) ?? []),
      ),
    ];
    if (!hasWords(language)) return items.join(' / ') || undefined;
    return items.length ? new Intl.ListFormat(language, { type: 'disjunction' }).format(items) : undefined;
  }
  if (typeof value === 'boolean') return `${value}`;
  if (typeof value !== 'string' && !(typeof value === 'number' && Number.isFinite(value))) return undefined;
  if (LIMITS.test(name)) return formatLimit(value, language, spelling);
  if (typeof value !== 'number') return `${value}`;
  if (/^m.._size$/.test(name)) return formatSize(value, language, name === 'max_size');
  return name === 'retry_after' ? formatWait(value, language) : formatNumber(value, spelling);
}

/** In wire format. The last day of a year shows the order of day and month. */
const EXAMPLES: readonly [RegExp, string][] = [
  [/^(float|decimal|finite)/, '1234.5'],
  [/^int/, '12'],
  [/^money/, '1234.50'],
  [/^percent/, '12.5'],
  [/^iban/, 'DE89 3704 0044 0532 0130 00'],
  [/^phone/, '+44 20 7946 0958'],
  [/^complex/, '1+2j'],
  [/^datetime/, '2030-12-31T21:30'],
  [/^date/, '2030-12-31'],
  [/^time_delta/, '1:30:00'],
  [/^time/, '21:30'],
  [/^email/, 'name@example.com'],
  [/^url/, 'https://example.com'],
  [/^uuid/, '1b4e28ba-2fa1-41d2-883f-0016d3cca427'],
  [/^mac/, '00:1A:2B:3C:4D:5E'],
  [/^ip_v6_address/, '2001:db8::1'],
  [/^ip_v6/, '2001:db8::/32'],
  [/^ip.*address/, '192.0.2.1'],
  [/^ip/, '192.0.2.0/24'],
];

/** A match of `DURATION` as it is typed: `P1DT2H5M` is `26:05:00`. */
function toClock([, sign = '', days = '0', hours = '0', minutes = '', seconds = '']: RegExpExecArray): string {
  const pad = (amount: string) => amount.replace(/^\d*/, (whole) => whole.padStart(2, '0'));
  return `${sign}${+days * 24 + +hours}:${pad(minutes)}:${pad(seconds)}`;
}

/** An example in wire format as the locale spells it. */
export const spellExample: (example: string, locale: string | undefined) => string = /* @__PURE__ */ remember(
  (example: string, locale: string | undefined) => {
    // Where `Intl` lacks the locale it prints in the machine's, while the fields read wire format.
    if (!locale || !Intl.DateTimeFormat.supportedLocalesOf(locale).length) return example;
    const duration = DURATION.exec(example);
    if (duration) return toClock(duration);
    if (/^\d+:\d\d:\d\d$/.test(example) || /[+-]\d\d:\d\d$|Z$/.test(example)) return example;
    if (Number.isNaN(+example)) return formatMoment(example, locale, 'input');
    // With its one mark, a whole number of thousands could be read in two ways.
    return /^-?\d{4,6}$/.test(example) ? example : formatNumber(example, locale);
  },
);

/** Something that the field behind this code would usually accept, spelled for the locale, or in wire format without one. */
export function exampleFor(code: string, locale: string | undefined): string | undefined {
  const example = EXAMPLES.find(([codes]) => codes.test(code))?.[1];
  return example && spellExample(example, locale);
}
