import { type FieldReader, Refusal } from '../fields/define-field.ts';
import { readCount } from '../spelling/read-count.ts';

/** The 64-bit limits are text, since no number holds them and a problem is JSON. */
export const INTEGER_RANGES = {
  int8: { min: -128, max: 127 },
  int16: { min: -32_768, max: 32_767 },
  int32: { min: -2_147_483_648, max: 2_147_483_647 },
  int64: { min: '-9223372036854775808', max: '9223372036854775807' },
  uint8: { min: 0, max: 255 },
  uint16: { min: 0, max: 65_535 },
  uint32: { min: 0, max: 4_294_967_295 },
  uint64: { min: '0', max: '18446744073709551615' },
} as const;

export type IntegerKind = keyof typeof INTEGER_RANGES;

/** A number where that is exact, else the digits. */
export function toJsonInteger(value: number | bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) || 0 : `${value}`;
}

export function integerReader(kind: IntegerKind): FieldReader<number | string> {
  const { min, max } = INTEGER_RANGES[kind];
  const isWide = typeof max === 'string';
  const within = (value: number | bigint, to: (limit: number | string) => number | bigint) => {
    if (value < to(min)) return new Refusal('greater_than_equal', { ge: min });
    return value > to(max) ? new Refusal('less_than_equal', { le: max }) : toJsonInteger(value);
  };
  return (input, { locale, limits }, strict) => {
    if (typeof input === 'number') {
      if (!Number.isInteger(input)) return new Refusal(Number.isFinite(input) ? 'int_from_float' : 'finite_number');
      const value = within(input, Number);
      // A number past the safe range may have been rounded on its way here.
      return typeof value === 'string' ? new Refusal('int_parsing_size') : value;
    }
    if (strict && !isWide) return new Refusal('int_type');
    if (typeof input === 'bigint') return within(input, BigInt);
    if (typeof input !== 'string') return new Refusal('int_type');
    const [whole, fraction = ''] = readCount(input, locale, limits?.spelling)?.split('.') ?? [];
    if (!whole || /[1-9]/.test(fraction)) return new Refusal(strict ? 'int_type' : 'int_parsing');
    const value = BigInt(whole);
    // Strict takes only such text as the field itself gives.
    return strict && toJsonInteger(value) !== input ? new Refusal('int_type') : within(value, BigInt);
  };
}
