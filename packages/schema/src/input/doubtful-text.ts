// Text that people would read in more than one way.
import type { Inspection } from '../describe/inspect.ts';
import { readText } from './read-text.ts';
import { spell } from './write-text.ts';

/** Between them, these read day, month and year in every common order, and either mark as the decimal one. */
const OTHER_LOCALES = ['en-US', 'de', 'ja'];
const DATE_OR_NUMBER = /^\d{4}-\d\d-\d\d|^-?\d+(\.\d+)?$/;

/** One point before three digits: a decimal point in wire format, and a thousands mark in German. */
const THOUSANDS_POINT = /^\D*[1-9]\d{0,2}\.\d{3}\D*$/;

/** Whether a point that is a decimal point in wire format was read as a thousands mark. */
export function hasLostPoint(text: string, value: unknown): boolean {
  return THOUSANDS_POINT.test(text) && !`${value}`.includes('.');
}

/** Whether someone from elsewhere would have meant another date or number by this text. */
export function hasTwoReadings(
  { text, type }: { text: string; type: string },
  value: unknown,
  found: Inspection | undefined,
  locales: readonly string[] = OTHER_LOCALES,
): boolean {
  const isDateOrNumber = (wire: unknown) =>
    DATE_OR_NUMBER.test(`${wire}`) && spell(wire, found, type, 'en') !== undefined;
  const others = locales.map((locale) => readText(text, found, type, locale));
  return isDateOrNumber(value) && others.some((other) => `${other}` !== `${value}` && isDateOrNumber(other));
}
