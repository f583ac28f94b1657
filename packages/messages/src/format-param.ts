import type { JsonValue } from '@formglot/schema';
import { remember } from './remember.ts';

const LIMITS = /^([gl][te]|multiple_of)$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(:\d\d)?)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

const numberFormat = /* @__PURE__ */ remember(
  (locale: string, minimumFractionDigits: number) =>
    new Intl.NumberFormat(locale, { minimumFractionDigits, maximumFractionDigits: 20 }),
);

/** A decimal given as text is formatted exactly, and keeps its trailing zeros. */
function formatNumber(value: number | string, locale: string): string {
  if (typeof value === 'number' && Math.abs(value) >= 1e21)
    return value.toLocaleString(locale, { notation: 'scientific' });
  const places = typeof value === 'string' ? Math.min(value.split('.')[1]?.length ?? 0, 20) : 0;
  // Callers pass only text that is a decimal.
  return numberFormat(locale, places).format(value as Intl.StringNumericLiteral);
}

/** A date or a time with no offset is shown as it is written, whatever the reader's time zone. */
const formatMoment = /* @__PURE__ */ remember((value: string, locale: string, asTyped: number) => {
  const [, day, time, seconds, offset] = MOMENT.exec(value.replace('T00:00:00.000Z', '')) ?? [];
  const date = new Date(`${day ?? '2000-01-01'}T${time ?? '00:00'}${offset ?? 'Z'}`);
  if (!(day || time) || Number.isNaN(+date)) return value;
  // Kyrgyz prints year-day-month in the shape of ISO, which is refused wherever it could be either.
  const isNumeric = asTyped && !/^2000-31-12/.test(new Date(2000, 11, 31).toLocaleDateString(locale));
  return date.toLocaleString(locale, {
    ...(day && { year: 'numeric', month: isNumeric ? 'numeric' : 'long', day: 'numeric' }),
    ...(time && { hour: 'numeric', minute: '2-digit', second: seconds && seconds !== ':00' ? '2-digit' : undefined }),
    ...(offset ? { timeZoneName: 'short' } : { timeZone: 'UTC' }),
  });
});

function formatSize(bytes: number, locale: string): string {
  // A limit of 5 × 1024² is meant as 5 MB, and so is one of 5,000,000.
  const base = bytes % 1024 || !(bytes % 1000) ? 1000 : 1024;
  const power = [1, 2, 3].filter((step) => bytes >= base ** step).length;
  const unit = `${['', 'kilo', 'mega', 'giga'][power]}byte`;
  return (bytes / base ** power).toLocaleString(locale, { style: 'unit', unit, unitDisplay: power ? 'short' : 'long' });
}

function formatWait(seconds: number, locale: string): string {
  const [unit, length] =
    seconds > 7200 ? (['hour', 3600] as const) : seconds > 90 ? (['minute', 60] as const) : (['second', 1] as const);
  return new Intl.RelativeTimeFormat(locale).format(Math.ceil(seconds / length), unit);
}

/** A parameter as the locale writes it. What cannot stand in a sentence gives `undefined`. */
export function formatParam(name: string, value: JsonValue | undefined, locale: string): string | undefined {
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => formatParam('', item, locale) ?? []);
    return items.length ? new Intl.ListFormat(locale, { type: 'disjunction' }).format(items) : undefined;
  }
  if (typeof value === 'number' && Number.isFinite(value)) {
    if (/^m.._size$/.test(name)) return formatSize(value, locale);
    return name === 'retry_after' ? formatWait(value, locale) : formatNumber(value, locale);
  }
  if (typeof value !== 'string') return typeof value === 'boolean' ? `${value}` : undefined;
  if (!LIMITS.test(name)) return value;
  return /^-?\d+(\.\d+)?$/.test(value) ? formatNumber(value, locale) : formatMoment(value, locale, 0);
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

/** Something that the field behind this code would accept, spelled for the locale, or in wire format without one. */
export const exampleFor: (code: string, locale: string | undefined) => string | undefined = /* @__PURE__ */ remember(
  (code: string, locale: string | undefined) => {
    const example = EXAMPLES.find(([codes]) => codes.test(code))?.[1];
    // Where `Intl` lacks the locale it prints in the machine's, while the fields read wire format.
    if (!example || !locale || !Intl.DateTimeFormat.supportedLocalesOf(locale).length) return example;
    return Number.isNaN(+example) ? formatMoment(example, locale, 1) : formatNumber(example, locale);
  },
);
