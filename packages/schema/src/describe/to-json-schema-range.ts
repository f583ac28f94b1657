// JSON Schema compares only numbers. Decimals, dates and times are text, so their limits become patterns.
import { toDecimal } from '../spelling/to-decimal.ts';
import { literally } from './describe-constraints.ts';
import type { Constraints } from './description.ts';

/** Patterns for the text that is further from zero than a limit, and for the text that equals it. */
interface Sides {
  readonly beyond: string;
  readonly equal: string;
  readonly isNegative?: boolean;
}

/** For text whose digits line up with the limit's. Digits past the end of either count as zeros. */
function alignedSides(limit: string): Sides {
  const beyond = [...limit].reduceRight(
    (rest, char) => (/[0-8]/.test(char) ? `(?:[${+char + 1}-9]|${char}${rest})` : literally(char) + rest),
    '[\\d:.]*[1-9]',
  );
  return { beyond, equal: `${literally(limit.replace(/[0:.]+$/, ''))}[0:.]*(?![\\d:.])` };
}

export function decimalSides(limit: unknown): Sides | undefined {
  const [, sign, size, whole] = /^(-?)((\d+).*)/.exec(toDecimal(limit) ?? '') ?? [];
  if (!size || !whole) return undefined;
  const { beyond, equal } = alignedSides(size);
  const asLong = `(?=\\d{${whole.length}}(?!\\d))`;
  return {
    beyond: `${sign}(?:\\d{${whole.length + 1}}|${asLong}${beyond})`,
    equal: `${sign}${asLong}${equal}`,
    isNegative: !!sign,
  };
}

/** A limit with an offset is a moment, which no pattern can compare. */
export function clockSides(limit: unknown): Sides | undefined {
  return /^(\d{4}-\d\d-\d\d)?T?[\d:.]*$/.test(`${limit}`) ? alignedSides(`${limit}`) : undefined;
}

/** Lookaheads, for the start of a pattern, that hold a value within its limits. */
export function toJsonSchemaRange(constraints: Constraints, sidesOf: (limit: unknown) => Sides | undefined): string {
  const bounds = (['min', 'max', 'gt', 'lt'] as const).map((name) => {
    const sides = constraints[name] === undefined ? undefined : sidesOf(constraints[name]);
    if (!sides) return '';
    const wantsBeyond = (name === 'min' || name === 'gt') !== !!sides.isNegative;
    const isInclusive = name === 'min' || name === 'max';
    return `(?${wantsBeyond ? '=' : '!'}${sides.beyond}${wantsBeyond === isInclusive ? `|${sides.equal}` : ''})`;
  });
  const [among, notAmong] = [constraints.oneOf, constraints.noneOf].map((values) => {
    const patterns = values?.map((value) => sidesOf(value)?.equal);
    return patterns?.every(Boolean) && patterns.join('|');
  });
  return bounds.join('') + (among ? `(?=${among})` : '') + (notAmong ? `(?!${notAmong})` : '');
}
