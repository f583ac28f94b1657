import * as v from 'valibot';
import { expect, test } from 'vitest';
import { describe } from '../describe/describe.ts';
import { FormglotError } from '../formglot-error.ts';
import { LOCALES } from '../testing/locales.ts';
import { reading } from '../testing/reading.ts';
import { readingOnBothPaths } from '../testing/reading-on-both-paths.ts';
import { money } from './money.ts';

const read = (currency, text, locale) => readingOnBothPaths(money({ currency }), text, locale);
const WITH_OWN_MARKS = [...LOCALES, 'en-DE', 'en-AT', 'pt-CV', 'fy'];

test.each([
  ['EUR', 'de', '1.234,50 €', '1234.50'],
  ['EUR', 'de', 'eur 1.234', '1234'],
  ['EUR', 'de', '12 Euro', '12'],
  ['EUR', 'de', '12,-', '12'],
  ['EUR', 'de', '-12,– €', '-12'],
  ['EUR', 'en', '€ 1.234,--', '1234'],
  ['EUR', 'nl', '€ 12,50-', '-12.50'],
  ['EUR', 'fr', '12€50', '12.50'],
  ['CHF', 'de-CH', 'Fr. 1’234.–', '1234'],
  ['SEK', 'sv', '1 200:-', '1200'],
  ['SEK', 'sv', '50 kr.', '50'],
  ['INR', 'en-IN', 'Rs.1,23,456/-', '123456'],
  ['USD', 'en', '$-5', '-5'],
  ['USD', 'en', '-$.50', '-0.50'],
  ['USD', 'en', '$(1,200.75)', '-1200.75'],
  ['USD', 'en', 'US$5', '5'],
  ['USD', 'en', '$5 USD', '5'],
  ['USD', 'en', '12.5000', '12.5000'],
  ['JPY', 'ja', '￥１，２００', '1200'],
  ['JPY', 'ja', '▲1,200円', '-1200'],
  ['KWD', 'en', '1.250', '1.250'],
  ['EGP', 'ar-EG', '١٬٢٣٤٫٥٠ ج.م', '1234.50'],
  ['RUB', 'ru', '500 руб.', '500'],
  ['PEN', 'es-PE', 'S/.100', '100'],
  ['PEN', 'es-PE', 'S/.50', '50'],
  ['PEN', 'en', 'S/. 50', '50'],
  ['PEN', 'es-PE', 'S/ .50', '0.50'],
  ['PAB', 'es-PA', 'B/.50', '50'],
  ['USD', 'en', '5-', '-5'],
  ['USD', 'en', '$1,000.00-', '-1000.00'],
])('%s in %s: reads %s', (currency, locale, text, amount) => {
  expect(read(currency, text, locale)).toBe(amount);
});

test.each([
  ['EUR', 'en', '$5'],
  ['EUR', 'en', '-5 usd'],
  ['EUR', 'de', '5,- zł'],
  ['EUR', 'de', '€5 CHF'],
  ['USD', 'en', 'CA$5'],
  ['USD', 'en', '5 R$'],
  ['USD', 'ru', '5 евро'],
  ['USD', 'fr', '12€50'],
  ['ZAR', 'en', '5 EUR'],
  ['CNY', 'ja', '500円'],
])('%s in %s: %s is another currency', (currency, locale, text) => {
  expect(read(currency, text, locale)).toEqual({ code: 'money_currency', currency });
});

test.each([
  ...['--5', '-5-', '(-5)', '(5', '5+', '5-10', '$', '$$5', '$5k', '5 million', '5%', 'USD.50', '25.000', '$1.250'].map(
    (text) => ['USD', 'en', text],
  ),
  ['EUR', 'de', '10,000 €'],
  ['EUR', 'fr', '12€5'],
  ['CHF', 'de-CH', 'Fr. -.50'],
  ['JPY', 'ja', '¥1,000-'],
  ['JPY', 'en', '1,000-'],
  ['CNY', 'zh', '¥1,000.00-'],
  ['KRW', 'ko', '₩1,000-'],
  ['TWD', 'zh-TW', 'NT$1,000-'],
  ['INR', 'en-IN', '₹500-'],
  ['USD', 'en', '$500-'],
  ['INR', 'en-IN', '₹.50'],
  ['PYG', 'es-PY', '₲.5000'],
  ['COP', 'es-CO', '$.50'],
  ['MXN', 'es-MX', '$.500'],
  ['MMK', 'en', '5k'],
])('%s in %s: refuses %s', (currency, locale, text) => {
  expect(read(currency, text, locale)).toMatchObject({ code: 'money_parsing' });
});

test.each(WITH_OWN_MARKS)('reads what Intl prints in %s, and what it writes itself', (locale) => {
  const amounts = { EUR: '1234567.50', USD: '1.00', JPY: '1234', KWD: '1.234', CVE: '12.50', DKK: '2.00' };
  for (const [currency, amount] of Object.entries(amounts)) {
    const schema = money({ currency });
    const other = money({ currency: 'GBP' });
    for (const value of [amount, `-${amount}`]) {
      expect(readingOnBothPaths(schema, schema.field.spelling.write(value, locale), locale)).toBe(value);
      for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name']) {
        for (const currencySign of ['standard', 'accounting']) {
          const options = { style: 'currency', currency, currencyDisplay, currencySign };
          const text = new Intl.NumberFormat(locale, options).format(value);
          // ICU prints the name among the digits in a few locales: `KWD 1.23 Kuwaiti dinars4`.
          if (/\d.*[a-z]\d/.test(text)) continue;
          expect(readingOnBothPaths(schema, text, locale), text).toBe(value);
          if (currency !== 'CVE') expect(readingOnBothPaths(other, text, locale).code, text).toBe('money_currency');
        }
      }
    }
  }
});

test('has the decimal places of its currency, unless told otherwise', () => {
  expect(read('JPY', '1.5', 'ja')).toEqual({ code: 'decimal_max_places', decimal_places: 0 });
  expect(read('USD', '1.234', 'en')).toEqual({ code: 'decimal_max_places', decimal_places: 2 });
  expect(read('KWD', '1.2345', 'en')).toEqual({ code: 'decimal_max_places', decimal_places: 3 });
  expect(reading(money({ currency: 'EUR', places: 3 }), '1,790 €', { locale: 'de' })).toBe('1.790');
});

test('a stored amount with a third zero is sound, and is written so that it can be read', () => {
  const schema = money({ currency: 'USD' });
  expect(reading(schema, '25.000')).toBe('25.000');
  expect(schema.field.spelling.write('25.000', 'de')).toBe('25,00');
});

test('compares exactly, by option and by action', () => {
  expect(reading(money({ currency: 'EUR', gt: 0 }), '0 €')).toEqual({ code: 'greater_than', gt: 0 });
  const limited = v.pipe(money({ currency: 'EUR' }), v.maxValue('500'));
  expect(reading(limited, '60')).toBe('60');
  expect(reading(limited, '1000')).toEqual({ code: 'less_than_equal', le: '500' });
});

test('takes a number, only wire text when strict, and nothing past the limit on length', () => {
  const schema = money({ currency: 'EUR' });
  const refused = { code: 'money_parsing', decimal_places: 2 };
  expect(reading(schema, 19.9)).toBe('19.9');
  for (const input of [19.9, '€5', '05']) expect(reading(schema, input, { strict: true })).toEqual(refused);
  for (const input of [true, Infinity, ['5']]) expect(reading(schema, input)).toEqual(refused);
  expect(reading(schema, '12345 €', { limits: { spelling: 6 } })).toEqual(refused);
});

test('describes its currency and its places', () => {
  const { kind, constraints } = describe(money({ currency: 'KWD', min: 0 }));
  expect([kind, constraints]).toEqual(['money', { currency: 'KWD', places: 3, min: 0 }]);
});

test.each([undefined, {}, { currency: 'EURO' }, { currency: 'ABC' }, { currency: 'EUR', min: 2, max: 1 }])(
  'throws for the options %j',
  (options) => {
    expect(() => money(options)).toThrow(FormglotError);
    expect(() => money(options)).toThrow('In money(), ');
  },
);
