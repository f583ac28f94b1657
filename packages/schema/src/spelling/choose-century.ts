import type { Calendar } from './calendar.ts';
import { localDay } from './iso-date.ts';

/** The days that a field allows, as ISO dates with or without a time. */
export interface DayRange {
  readonly past?: boolean | undefined;
  readonly future?: boolean | undefined;
  readonly min?: string | undefined;
  readonly max?: string | undefined;
}

/** In years: how far ahead a two-digit year reaches, and how close to a limit it is taken to be meant as it stands. */
const NEAR = 20;

const yearOf = (iso: string) => +iso.slice(0, 4);

/**
 * The day that a date with a two-digit year stands for: the one from 79 years ago to 20 years ahead, or else the nearest
 * that is within the range. `dayIn` gives the ISO date for a full year of the calendar.
 *
 * A near miss stays one. Under `future`, last week's date is a slip and not a day in the next century.
 */
export function chooseCentury(
  digits: number,
  calendar: Calendar,
  dayIn: (year: number) => string,
  { past, future, min = '0001', max = '9999-12-31' }: DayRange = {},
): string {
  const latest = calendar.fromTime(Date.now())[0] + NEAR;
  let year = latest - ((latest - digits) % 100);
  const usual = dayIn(year);
  const today = localDay(new Date());
  const first = future && today > min ? today : min.slice(0, 10);
  const last = past && today < max ? today : max.slice(0, 10);
  if (usual >= first && usual <= last) return usual;

  const isLate = usual > last;
  const isNear = Math.abs(yearOf(usual) - yearOf(isLate ? last : first)) <= NEAR;
  const hasOneCentury = yearOf(last) - yearOf(first) < 100;
  // Someone who is asked for a day in the past does not mean a year that has yet to begin.
  const isYetToCome = isLate && yearOf(last) <= yearOf(today) && yearOf(usual) > yearOf(today);
  if (isNear && !hasOneCentury && !isYetToCome) return usual;

  let day = usual;
  while ((isLate ? day > last : day < first) && year > 100 && year < 9900) {
    year += isLate ? -100 : 100;
    day = dayIn(year);
  }
  return day >= first && day <= last ? day : usual;
}
