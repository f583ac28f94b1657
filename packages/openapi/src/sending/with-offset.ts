// RFC 3339 wants seconds and an offset. Nobody types those, so they are added on the way out.
import { type Inspection, inspect, kindOf, splitIsoTime } from '@formglot/schema/internal.ts';

/** The checks that stand for the formats `date-time` and `time`. An app's own field for them has none. */
export const momentChecks: WeakSet<object> = new WeakSet();

/** By document, the times that its forms have sent with no offset: a record's own, and those of an app's own field. */
export const meantAsWritten: WeakMap<object, Set<unknown>> = new WeakMap();

const INCOMPLETE = /^(?:(\d{4}-\d\d-\d\d)T)?(\d\d:\d\d(?:(?::[\d.]+)?|Z|[+-]\d\d:\d\d))$/;

export function mayLackOffset(value: unknown): value is string {
  return typeof value === 'string' && INCOMPLETE.test(value);
}

function isMoment(found: Inspection): boolean {
  const branches = found.core.type === 'union' ? found.core.options.map((option) => inspect(option)) : [];
  const takesText = branches.some((branch) => kindOf(branch) === 'text');
  return found.actions.some((action) => momentChecks.has(action)) || (!takesText && branches.some(isMoment));
}

const twoDigits = (number: number) => `${number}`.padStart(2, '0');

/** This machine's offset when its clock shows that time, on that day or else today. */
function offsetAt(day: string | undefined, clock: string): string {
  const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toJSON().slice(0, 10);
  const shown = `${day ?? today}T${clock}`;
  const minutes = Math.round((Date.parse(`${shown}Z`) - Date.parse(shown)) / 60_000);
  const size = Math.abs(minutes);
  return `${minutes < 0 ? '-' : '+'}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

/** Whether this machine's clock jumps over a `date-time` that has no offset, as daylight saving makes it do. */
export function isSkipped(value: unknown, found: Inspection): boolean {
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(:[\d.]+)?$/.exec(`${value}`) ?? [];
  if (!day || !isMoment(found)) return false;
  const moment = new Date(`${day}T${clock}`);
  return `${twoDigits(moment.getHours())}:${twoDigits(moment.getMinutes())}` !== clock;
}

/** A `date-time` or a `time` as its format demands. Any other value stays as it is. */
export function withOffset(value: unknown, found: Inspection | undefined): unknown {
  const [, day, time = ''] = (typeof value === 'string' && INCOMPLETE.exec(value)) || [];
  const parts = splitIsoTime(time);
  if (!parts || !found || !isMoment(found)) return value;
  const { clock, seconds, fraction, offset } = parts;
  return `${day ? `${day}T` : ''}${clock}${seconds || ':00'}${fraction}${offset || offsetAt(day, clock)}`;
}
