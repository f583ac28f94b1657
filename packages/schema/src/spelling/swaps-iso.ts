import { missingLocale, perLocale } from './per-locale.ts';

const printsSwapped = /* @__PURE__ */ perLocale(
  (tag) => new Date(2000, 11, 31).toLocaleDateString(tag, { numberingSystem: 'latn' }) === '2000-31-12',
);

/** Whether a locale prints year-day-month in the shape of ISO. Kyrgyz and Uyghur do, and Chromium lacks both. */
export function swapsIso(locale?: string): boolean {
  return printsSwapped(locale) ?? /^(ky|ug)$/.test(missingLocale(locale)?.language ?? '');
}
