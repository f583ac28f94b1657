import { isCalendarDisputed } from './is-calendar-disputed.ts';
import { DAY, dayOf, toIsoDate } from './iso-date.ts';

export interface Calendar {
  /** Its name in `Intl`. */
  readonly id: string;
  /** Roughly, its year less the Gregorian one. */
  readonly offset: number;
  /** The last day that is read, in ISO, if engines disagree on the days after it. */
  readonly lastDay?: string | undefined;
  /** The year, month and day at a midnight in UTC. */
  readonly fromTime: (time: number) => readonly [number, number, number];
  /** The ISO spelling. For a day that the calendar does not have, that of a day that does not exist. */
  readonly toIso: (year: number, month: number, day: number) => string;
}

/** A calendar that differs from the Gregorian only in the number of the year. */
export function gregorian(id = 'gregory', offset = 0): Calendar {
  return {
    id,
    offset,
    fromTime(time) {
      const date = new Date(time);
      return [date.getUTCFullYear() + offset, date.getUTCMonth() + 1, date.getUTCDate()];
    },
    toIso: (year, month, day) => toIsoDate(year > offset ? year - offset : 0, month, day),
  };
}

/** Engines agree on the Persian leap years until 1502, when newer ones start to correct the 33-year rule. */
const LAST_PERSIAN_DAY = '2124-03-19';

/** `Intl` only converts from a time, so the way back is a binary search. */
function searched(id: string): Calendar {
  const format = new Intl.DateTimeFormat('en', { calendar: id, timeZone: 'UTC' });
  const fromTime: Calendar['fromTime'] = (time) => {
    const parts = format.formatToParts(time);
    const part = (type: string) => Number(parts.find((found) => found.type === type)?.value);
    return [part('year'), part('month'), part('day')];
  };
  const rank = (year: number, month: number, day: number) => year * 10_000 + month * 100 + day;
  return {
    id,
    offset: fromTime(Date.UTC(2000, 6))[0] - 2000,
    lastDay: id === 'persian' ? LAST_PERSIAN_DAY : undefined,
    fromTime,
    toIso(year, month, day) {
      const wanted = rank(year, month, day);
      let low = Date.UTC(622, 0) / DAY;
      let high = Date.UTC(9999, 11, 31) / DAY;
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (rank(...fromTime(middle * DAY)) < wanted) low = middle + 1;
        else high = middle;
      }
      const date = new Date(low * DAY);
      return (rank(...fromTime(+date)) === wanted && dayOf(date)) || toIsoDate(date.getUTCFullYear(), 0, 0);
    },
  };
}

/** The calendars of a locale that `Intl` has no patterns for. Engines that leave out patterns still know a region's calendar. */
export function calendarsOfMissing(locale: Intl.Locale & { getCalendars?: () => string[] }): Calendar[] {
  return calendarsOf(`en-u-ca-${locale.getCalendars?.()[0] ?? 'gregory'}`);
}

/**
 * The calendars that a locale's dates may be in, its own first. Those here count their years centuries apart from the
 * Gregorian, so the year tells which is meant. Any other gives none, and one that is in dispute leaves the Gregorian.
 */
export function calendarsOf(tag: string): Calendar[] {
  if (isCalendarDisputed(tag)) return [gregorian()];
  const id = new Intl.DateTimeFormat(tag).resolvedOptions().calendar;
  if (id === 'gregory' || id === 'iso8601') return [gregorian()];
  if (id === 'buddhist') return [gregorian(id, 543), gregorian()];
  return /^(persian|islamic)/.test(id) ? [searched(id), gregorian()] : [];
}

const OFFSETS: Readonly<Record<string, number>> = { islamic: -579, persian: -621, buddhist: 543, hebrew: 3760 };

/** The offsets of the calendars that a locale's region has beside the Gregorian, as Saudi Arabia has the Islamic. */
export function otherOffsetsOf(tag: string): number[] {
  const locale: Intl.Locale & { getCalendars?: () => string[]; calendars?: string[] } = new Intl.Locale(tag);
  // Some engines list no calendars.
  const ids = locale.getCalendars?.() ?? locale.calendars ?? (locale.language === 'ar' ? ['islamic'] : []);
  return ids.flatMap((id) => OFFSETS[id.replace(/-.*/, '')] ?? []);
}
