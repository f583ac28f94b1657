import { perLocale } from './per-locale.ts';

/** Whether a locale prints year-day-month in the shape of ISO, as Kyrgyz does. */
export const swapsIso: (locale?: string) => boolean | undefined = /* @__PURE__ */ perLocale(
  (tag) => new Date(2000, 11, 31).toLocaleDateString(tag, { numberingSystem: 'latn' }) === '2000-31-12',
);
