import { type Currency, hasOtherCurrency, readMoney, SOME_CURRENCY } from '../spelling/read-money.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { writeNumber } from '../spelling/write-number.ts';
import { checkOption } from './check-option.ts';
import { type DecimalOptions, decimalLimits } from './decimal-limits.ts';
import { defineField, type FieldSchema, type FieldTraits, Refusal, type Spelling, type Typed } from './define-field.ts';

/** Options of `money`: the currency, and the same limits as for `decimal`. */
export interface MoneyOptions extends DecimalOptions {
  /** An ISO 4217 code, such as `'EUR'`. It sets the default of `places`: 2 for EUR, 0 for JPY. */
  readonly currency: string;
}

/** By currency. `Intl` is slow to ask, and a lazy schema builds its fields anew for each value. */
const knownPlaces = new Map<string, number>();

function placesOf(code: string): number {
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  const isKnown = /^(?!XXX)[A-Z]{3}$/.test(code) && names.of(code);
  checkOption(isKnown, 'money', `currency must be an ISO 4217 code such as 'EUR', but is ${code}`);
  const format = new Intl.NumberFormat('en', { style: 'currency', currency: code });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

function toCurrency(options: MoneyOptions | undefined): Currency {
  const code = `${options?.currency}`;
  const places = knownPlaces.get(code) ?? placesOf(code);
  knownPlaces.set(code, places);
  return { code, places: options?.places ?? places };
}

/**
 * A form validates unread text with no locale, where `5 евро` names no currency and the English `25.000` is sound. Such
 * text is marked, so that it is refused there for the same reason.
 */
function moneySpelling(currency: Currency): Spelling {
  const { code, places } = currency;
  return {
    read(text, locale) {
      const amount = readMoney(text, currency, locale);
      if (amount) return amount;
      if (hasOtherCurrency(text, code, locale)) return hasOtherCurrency(text, code) ? undefined : SOME_CURRENCY + text;
      return readMoney(text, currency) && `${text}?`;
    },
    write(value, locale) {
      // A database may hold `25.000`, which is refused when typed.
      const wire = toDecimal(value);
      return writeNumber(places < 3 ? wire?.replace(/(?<=\.\d\d)0$/, '') : wire, locale);
    },
  };
}

/**
 * A field for an amount in one currency. It reads the amount as the locale writes it, with or without the currency's
 * symbol or code, and gives an exact string. Too many decimal places are refused, never rounded.
 *
 * @example
 * f.validate(f.money({ currency: 'EUR', gt: 0 }), '1.234,50 €', { locale: 'de' }); // value: '1234.50'
 */
export function money(options: MoneyOptions): FieldSchema<Typed<number>, string> {
  const currency = toCurrency(options);
  const { code, places } = currency;
  const { strict: _, ...constraints } = { ...options, places };
  const { checks, refuse } = decimalLimits('money', constraints);
  const traits: FieldTraits = {
    kind: 'money',
    constraints,
    checks,
    spelling: moneySpelling(currency),
    input: { inputMode: 'decimal', autoComplete: 'transaction-amount', dir: 'ltr' },
  };
  return defineField(traits, options, (input, { locale, limits }, strict) => {
    const isTyped = typeof input === 'string' && !strict;
    const wire = isTyped ? readMoney(input, currency, locale, limits?.spelling) : toDecimal(input, limits?.spelling);
    if (wire && (!strict || wire === input)) return refuse(wire) ?? wire;
    return isTyped && hasOtherCurrency(input, code, locale, limits?.spelling)
      ? new Refusal('money_currency', { currency: code })
      : new Refusal('money_parsing', { decimal_places: places });
  });
}
