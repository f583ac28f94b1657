import { toDecimal } from './to-decimal.ts';

/** Each unit by its name in `Intl`, in microseconds, which is as fine as pydantic counts. */
export const UNITS = {
  week: 604_800_000_000n,
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
  second: 1_000_000n,
  millisecond: 1000n,
} as const;

export type Unit = keyof typeof UNITS;

/** An amount of a unit, given as wire text, rounded to microseconds. */
export function toMicroseconds(amount: string, unit: bigint): bigint {
  const [whole, fraction = ''] = amount.split('.');
  const scale = 10n ** BigInt(fraction.length);
  return (BigInt(`${whole}${fraction}`) * unit * 2n + scale) / (scale * 2n);
}

/** The days, hours, minutes and seconds of a length of time, as wire text and without those that are zero. */
export function splitDuration(microseconds: bigint): [Unit, string][] {
  const length = microseconds < 0n ? -microseconds : microseconds;
  const parts: [Unit, string][] = [
    ['day', `${length / UNITS.day}`],
    ['hour', `${(length % UNITS.day) / UNITS.hour}`],
    ['minute', `${(length % UNITS.hour) / UNITS.minute}`],
    ['second', `${toDecimal(Number(length % UNITS.minute) / 1e6)}`],
  ];
  return length ? parts.filter(([, amount]) => amount !== '0') : [['second', '0']];
}

/** ISO 8601 with days as its largest unit, so that equal lengths have equal text: `P1DT2H30M`. */
export function toIsoDuration(microseconds: bigint): string {
  const parts = splitDuration(microseconds).map(([unit, amount]) => amount + unit.charAt(0).toUpperCase());
  return `${microseconds < 0n ? '-' : ''}P${parts.join('').replace(/[\d.]+[HMS]/, 'T$&')}`;
}
