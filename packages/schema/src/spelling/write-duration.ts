import { splitDuration, toIsoDuration } from './iso-duration.ts';
import { missingLocale, perLocale } from './per-locale.ts';
import { readDuration } from './read-duration.ts';

const knownTag = /* @__PURE__ */ perLocale((tag) => tag);

/** A wire duration in the locale's short units, such as `1 Std. 30 Min.`. What would not read back is ISO. */
export function writeDuration(value: unknown, locale?: string): string | undefined {
  const length = typeof value === 'string' ? readDuration(value) : undefined;
  if (length === undefined) return undefined;
  const isMissing = !!missingLocale(locale);
  const spell = (tag: string) =>
    (length < 0n ? '-' : '') +
    splitDuration(length)
      .map(([unit, amount]) =>
        Number(amount).toLocaleString([tag, 'en'], {
          style: 'unit',
          unit,
          unitDisplay: isMissing ? 'long' : 'short',
          useGrouping: false,
          maximumFractionDigits: 6,
        }),
      )
      .join(' ');
  const tag = isMissing ? 'en' : knownTag(locale);
  const texts = tag ? [tag, 'en'].map(spell) : [];
  return texts.find((text) => readDuration(text, locale) === length) ?? toIsoDuration(length);
}
