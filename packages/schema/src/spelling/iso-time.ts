import { isIsoDate } from './iso-date.ts';

const TIME = /^((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(\.\d{1,9})?)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

/** The parts of a time, each with its leading mark. One that was not given is empty. */
export interface IsoTime {
  readonly clock: string;
  readonly seconds: string;
  readonly fraction: string;
  readonly offset: string;
}

/** Takes apart `21:05`, or a time as long as `21:05:07.25+01:00`. `undefined` if there is no such time. */
export function splitIsoTime(text: string): IsoTime | undefined {
  const [, clock, seconds = '', fraction = '', offset = ''] = TIME.exec(text) ?? [];
  return clock ? { clock, seconds, fraction, offset } : undefined;
}

/** Whether text is an ISO date that exists, a `T` and a time. */
export function isIsoDateTime(text: string): boolean {
  return text[10] === 'T' && isIsoDate(text.slice(0, 10)) && TIME.test(text.slice(11));
}

/** Whether an ISO time, with or without a date, says how far it is from UTC. */
export function hasOffset(iso: string): boolean {
  return /(Z|[+-]\d\d:\d\d)$/.test(iso);
}

/**
 * Negative, zero or positive, as one ISO time or date and time is before, at or after another. Unless both have an
 * offset, they compare as the clock shows them, so that this machine's zone plays no part.
 */
export function compareMoments(a: string, b: string): number {
  const isAbsolute = hasOffset(a) && hasOffset(b);
  const measure = (iso: string): [number, number] => {
    const [time = '', day = '2000-01-01'] = iso.split('T').reverse();
    const { clock, seconds, fraction, offset } = splitIsoTime(time) ?? {};
    return [Date.parse(`${day}T${clock}${seconds}${isAbsolute ? offset : 'Z'}`), Number(fraction)];
  };
  const [[wholeA, fractionA], [wholeB, fractionB]] = [measure(a), measure(b)];
  return wholeA - wholeB || fractionA - fractionB;
}
