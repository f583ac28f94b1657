import { perLocale } from './per-locale.ts';
import { toPlainText } from './to-plain-text.ts';

export interface NumberSymbols {
  readonly digits: readonly string[];
  readonly minus: string;
  readonly decimal: string;
  /** Which of `.` and `,` marks decimals, also where the locale's own mark is neither. */
  readonly asciiDecimal: string;
}

function symbol(format: Intl.NumberFormat, type: Intl.NumberFormatPartTypes): string {
  return toPlainText(format.formatToParts(-1234567.5).find((part) => part.type === type)?.value ?? '');
}

export const numberSymbols: (locale?: string) => NumberSymbols | undefined = /* @__PURE__ */ perLocale((tag) => {
  // A few locales have dates and no numbers. They must not get this machine's.
  const tags = [tag, 'en'];
  const format = new Intl.NumberFormat(tags);
  const decimal = symbol(format, 'decimal');
  return {
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    minus: symbol(format, 'minusSign'),
    decimal,
    asciiDecimal: /[.,،]/.test(decimal)
      ? decimal.replace('،', ',')
      : symbol(new Intl.NumberFormat(tags, { numberingSystem: 'latn' }), 'decimal'),
  };
});
