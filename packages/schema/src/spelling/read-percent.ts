import { DEFAULT_LIMITS } from '../limits.ts';
import { perLocale } from './per-locale.ts';
import { printedUnits } from './printed-units.ts';
import { readNumber } from './read-number.ts';
import { foldUnitText, splitUnit, toUnits } from './split-unit.ts';

const SIGNS = ['percent', '%', '٪'];

const unitsOf = /* @__PURE__ */ perLocale((tag) =>
  toUnits([
    ...SIGNS,
    ...(['long', 'short'] as const).flatMap((unitDisplay) =>
      printedUnits(tag, { style: 'unit', unit: 'percent', unitDisplay }),
    ),
  ]),
);

/** Reads a number with or without a percent sign or the locale's word for it, on either side: `12,5 %`, `-%12,5`. */
export function readPercent(
  text: string,
  locale?: string,
  limit: number = DEFAULT_LIMITS.spelling,
): string | undefined {
  if (text.length > limit) return undefined;
  const { before, body, after } = splitUnit(foldUnitText(text), unitsOf(locale) ?? SIGNS);
  return after || !/^[+-]?$/.test(before) ? undefined : readNumber(before + body, locale, limit);
}
