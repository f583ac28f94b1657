import { currencyUnits } from './currency-units.ts';
import { isMarkDisputed } from './is-mark-disputed.ts';
import { perLocale } from './per-locale.ts';

/** How a locale writes amounts of one currency. */
export interface MoneyFormat {
  readonly language: string;
  /** As `splitUnit` takes them. */
  readonly units: readonly string[];
  /** These may differ from a plain number's: `en-DE` prints `1.234,5` and `€1,234.50`, and `pt-CV` prints `12$50`. */
  readonly decimal: string | undefined;
  readonly group: string | undefined;
  /** The sign follows the digits with no space, as in Khmer. */
  readonly isSignAttached: boolean;
  /** A minus follows the digits, as in Frisian. */
  readonly isMinusLast: boolean;
}

function lookUp(tag: string, currency: string): MoneyFormat {
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol', minimumFractionDigits: 1 } as const;
  const parts = new Intl.NumberFormat([tag, 'en'], options).formatToParts(-1234567.5);
  const symbol = (wanted: string) =>
    isMarkDisputed(tag) ? undefined : parts.find(({ type }) => type === wanted)?.value;
  return {
    language: new Intl.Locale(tag).language,
    units: currencyUnits(tag, currency),
    decimal: symbol('decimal'),
    group: symbol('group'),
    isSignAttached: parts.some(({ type }, at) => type === 'fraction' && parts[at + 1]?.type === 'currency'),
    isMinusLast:
      parts.findIndex(({ type }) => type === 'minusSign') > parts.findIndex(({ type }) => type === 'integer'),
  };
}

/** By locale, then by currency. Currencies come from the program, so there are only so many. */
const formatsOf = /* @__PURE__ */ perLocale((tag) => ({ tag, formats: new Map<string, MoneyFormat>() }));

/** With no locale, or one that `Intl` lacks, the currency has its English names and the marks are unknown. */
export function moneyFormat(currency: string, locale: string | undefined): MoneyFormat {
  const known = formatsOf(locale);
  if (!known) return { ...moneyFormat(currency, 'en'), decimal: undefined, group: undefined };
  const format = known.formats.get(currency) ?? lookUp(known.tag, currency);
  known.formats.set(currency, format);
  return format;
}
