import { perLocale } from './per-locale.ts';
import { printedUnits } from './printed-units.ts';
import { toUnits } from './split-unit.ts';

/** What people write and `Intl` does not print. */
const CUSTOMARY: Readonly<Record<string, string>> = {
  CAD: 'C$',
  CHF: 'Fr. SFr. Franken',
  CNY: '元 RMB',
  CZK: 'Kc',
  EUR: 'euro',
  HKD: '元',
  INR: 'Rs. ₨ रु.',
  JPY: '円 yen',
  KRW: '원',
  PEN: 'S/.',
  PLN: 'zl',
  RUB: 'руб. р.',
  SGD: 'S$',
  THB: 'บาท',
  TRY: 'TL',
  TWD: '元',
  UAH: 'грн',
  USD: 'U$S dollar dollars',
  VND: 'đ VNĐ',
};

function printed(tag: string, currency: string): string[] {
  return (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) =>
    printedUnits(tag, { style: 'currency', currency, currencyDisplay }),
  );
}

/** The code, and the signs and names that a locale prints. An abbreviation counts without its dot too. */
function namesIn(tags: readonly string[], currency: string): string[] {
  const names = [
    currency,
    ...tags.flatMap((tag) => printed(tag, currency)),
    ...(CUSTOMARY[currency]?.split(' ') ?? []),
  ];
  return names.flatMap((name) => [name, name.replace(/\.$/, '')]);
}

/** How a currency may be named in a locale: as that locale, English and the currency's own country print it. */
export function currencyUnits(tag: string, currency: string): string[] {
  // A code starts with its country's, which also tells `US$` and `$ CA` from other dollars.
  const region = currency.slice(0, 2);
  const names = namesIn([tag, 'en', `${new Intl.Locale('und', { region }).maximize()}`], currency);
  const signs = names.filter((name) => /^\p{Sc}$/u.test(name));
  return toUnits([...names, ...signs.flatMap((sign) => [region + sign, sign + region, `${sign} ${region}`])]);
}

/** It takes some hundred formats to make, so it is only asked for once an amount has been refused. */
const everyUnit = /* @__PURE__ */ perLocale(
  (tag) => new Set(toUnits(Intl.supportedValuesOf('currency').flatMap((currency) => namesIn([tag], currency)))),
);

/** Whether folded text names some currency: `$`, `ca$`, `chf`, `zł`, `euros`. */
export function isCurrencyUnit(text: string, locale: string | undefined): boolean {
  return /^\p{L}{0,4}\p{Sc} ?\p{L}{0,4}$/u.test(text) || ['en', locale].some((tag) => everyUnit(tag)?.has(text));
}
