import { toDecimal } from '../spelling/to-decimal.ts';

/** Two numbers as whole numbers on one scale, or `undefined` if either is no finite number. */
function onOneScale(a: unknown, b: unknown): [bigint, bigint] | undefined {
  // A value has passed the caller's own limit on length, which may be above the default.
  const split = (value: unknown) => toDecimal(value, Math.max(1000, `${value}`.length))?.split('.') ?? [];
  const [wholeA, fractionA = ''] = split(a);
  const [wholeB, fractionB = ''] = split(b);
  if (!wholeA || !wholeB) return undefined;
  const places = Math.max(fractionA.length, fractionB.length);
  return [BigInt(wholeA + fractionA.padEnd(places, '0')), BigInt(wholeB + fractionB.padEnd(places, '0'))];
}

/** Negative, zero or positive, as `a` is below, at or above `b`, exactly. NaN if either is no number. */
export function compareDecimals(a: unknown, b: unknown): number {
  // Rounding keeps the order, so only what rounds to the same float needs a closer look.
  const rough = Number(a) - Number(b);
  if (rough) return rough;
  const scaled = onOneScale(a, b);
  return scaled ? Number(scaled[0] - scaled[1]) : Number.NaN;
}

/** Whether `value` is a multiple of `step` as they are written: 19.99 is one of 0.01. */
export function isMultipleOf(value: unknown, step: unknown): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return Number(value) % Number(step) === 0;
  const scaled = onOneScale(value, step);
  return !!scaled?.[1] && scaled[0] % scaled[1] === 0n;
}
