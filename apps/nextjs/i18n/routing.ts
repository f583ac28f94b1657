import { defineRouting } from 'next-intl/routing';

export const routing = defineRouting({ locales: ['en', 'de'], defaultLocale: 'en' });

/** `de` for `de` or `de-AT`, and the default for a language that the app does not have. */
export const toAppLocale = (tag = '') =>
  routing.locales.find((locale) => locale === tag.split('-')[0]) ?? routing.defaultLocale;
