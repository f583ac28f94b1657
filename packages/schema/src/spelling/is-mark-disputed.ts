import { lacksRegion } from './lacks-region.ts';
import { missingLocale, perLocale } from './per-locale.ts';

/** The locales whose decimal mark has changed, in numbers or in amounts, with the one that they have now. */
const CHANGED: readonly [RegExp, string][] = [
  [/^(km|kk-Arab|kk-\w+-CN)\b/, '.'],
  [/^(rm|en-\w+-AT)\b/, ','],
];

function prints(tag: string, mark: string, options?: Intl.NumberFormatOptions): boolean {
  return (1.5).toLocaleString([tag, 'en'], { ...options, numberingSystem: 'latn' }).includes(`1${mark}5`);
}

const hasPoint = /* @__PURE__ */ perLocale((tag) => prints(tag, '.'));

const isDisputed = /* @__PURE__ */ perLocale((tag) => {
  const { baseName, region } = new Intl.Locale(tag).maximize();
  const current = CHANGED.find(([locales]) => locales.test(baseName))?.[1];
  if (current) return !prints(tag, current) || !prints(tag, current, { style: 'currency', currency: 'USD' });
  // English in Mexico has the dot of both English and Mexico. In Brazil it may have either mark.
  return lacksRegion(tag) && !hasPoint(`${new Intl.Locale('und', { region }).maximize().language}-${region}`);
});

/** Whether this engine does not know the locale's decimal mark, or has an outdated one. `1.234` then has two readings. */
export function isMarkDisputed(locale?: string): boolean {
  return isDisputed(locale) ?? !!missingLocale(locale);
}
