import type { Layout } from './date-spellings.ts';
import { lacksRegion } from './lacks-region.ts';

/** The locales whose order differs between versions of `Intl`, with the layouts of all those versions. */
const CHANGED: readonly [RegExp, string][] = [
  [/^en-\w+-CA\b/, 'y-m-d m/d/y'],
  [/^(sv-\w+-(AX|FI)|ku)\b/, 'y-m-d d.m.y'],
  [/^ak\b/, 'y/m/d d/m/y'],
  [/^cv\b/, 'y.m.d d.m.y'],
  [/^(om|ti)\b/, 'm/d/y d/m/y'],
];

/**
 * The layouts that another engine may have for a locale, given this engine's. A date that is another day in one of them
 * is not read, since its value would depend on the browser.
 */
export function rivalLayouts(tag: string, own: readonly Layout[]): Layout[] {
  const { baseName } = new Intl.Locale(tag).maximize();
  const patterns = lacksRegion(tag) ? 'd/m/y y/m/d' : CHANGED.find(([locales]) => locales.test(baseName))?.[1];
  const listed = patterns?.split(' ').map((pattern) => ({ order: pattern.replace(/\W/g, ''), separator: pattern[1] }));
  // Some versions fill a locale's gaps with ISO. Beside an order of its own, that does not settle `03-04-05`.
  const hasIso = own.some(({ order, separator }) => order === 'ymd' && separator === '-');
  const besideIso = own.filter(({ order, separator }) => hasIso && order !== 'ymd' && separator !== undefined);
  return [...(listed ?? []), ...besideIso];
}
