import { DEFAULT_LIMITS } from '../limits.ts';

const CANONICAL = /^(?:-?[1-9]\d*|0|-0(?=\.0*[1-9]))(?:\.\d+)?$/;
const WIRE = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * A number, or its wire spelling, as exact text: no exponent, plus sign, leading zero or negative zero. Trailing zeros
 * are kept. `undefined` for anything else, and for what is or would become longer than `limit`.
 */
export function toDecimal(value: unknown, limit: number = DEFAULT_LIMITS.spelling): string | undefined {
  const text = typeof value === 'number' || typeof value === 'bigint' ? `${value}` : value;
  if (typeof text !== 'string' || text.length > limit) return undefined;
  if (CANONICAL.test(text)) return text;
  const [found, sign, whole = '', fraction = '', exponent = 0] = WIRE.exec(text) ?? [];
  if (!found || Math.abs(+exponent) > limit) return undefined;
  const point = whole.length + +exponent;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point));
  const after = digits.slice(before.length);
  const minus = sign === '-' && /[1-9]/.test(digits) ? '-' : '';
  const decimal = `${minus}${before.replace(/^0+/, '') || 0}${after && '.'}${after}`;
  return decimal.length > limit ? undefined : decimal;
}
