import { splitIsoTime } from './iso-time.ts';
import { perLocale } from './per-locale.ts';
import { readTime } from './read-time.ts';

const formats = /* @__PURE__ */ perLocale((tag) =>
  (['short', 'medium'] as const).map((timeStyle) => new Intl.DateTimeFormat(tag, { timeStyle, timeZone: 'UTC' })),
);

/** An ISO time on the locale's clock. One with a fraction of a second, or that would not read back, stays ISO. */
export function writeTime(value: unknown, locale?: string): string | undefined {
  const iso = typeof value === 'string' ? value : '';
  const time = splitIsoTime(iso);
  if (!time) return undefined;
  const { clock, seconds, offset } = time;
  const printed = formats(locale)?.[seconds ? 1 : 0]?.format(Date.parse(`2000-01-01T${clock}${seconds}Z`));
  // An offset that could be taken for the end of a span gets `UTC` before it.
  const zones = offset === 'Z' ? ['UTC'] : [offset, `UTC${offset}`];
  const texts = printed ? zones.map((zone) => `${printed} ${zone}`.trim()) : [];
  const plain = [iso, iso.replace('-', ' UTC-')];
  return [...texts, ...plain].find((text) => readTime(text, locale) === iso) ?? iso;
}
