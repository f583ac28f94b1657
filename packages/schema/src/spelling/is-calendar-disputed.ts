import { missingLocale, perLocale } from './per-locale.ts';

/** `usual` is the calendar that this engine takes when the tag names none that it has. */
function isDisputed(locale: Intl.Locale, usual = ''): boolean {
  const { calendar = '' } = locale;
  if (/^islamic(-rgsa)?$/.test(calendar)) return true;
  if (calendar && Intl.supportedValuesOf('calendar').includes(calendar)) return false;
  return usual.startsWith('islamic') || /^ars?-\w+-SA\b/.test(locale.maximize().baseName);
}

const isDisputedIn = /* @__PURE__ */ perLocale((tag) =>
  isDisputed(new Intl.Locale(tag), new Intl.DateTimeFormat(tag).resolvedOptions().calendar),
);

/**
 * Whether engines give different days for a locale's Islamic dates. `islamic` and `islamic-rgsa` go by a sighting of the
 * moon, which each engine estimates in its own way. Plain `ar-SA` is Islamic in some versions and Gregorian in others.
 * A tag that names a calendar with fixed rules, as `ar-SA-u-ca-islamic-umalqura` does, is not in dispute.
 */
export function isCalendarDisputed(locale?: string): boolean {
  const missing = missingLocale(locale);
  return missing ? isDisputed(missing) : !!isDisputedIn(locale);
}
