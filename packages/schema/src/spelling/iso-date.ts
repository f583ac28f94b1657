export const DAY = 86_400_000;

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** `YYYY-MM-DD`, whether or not there is such a day. */
export function toIsoDate(year: number, month: number, day: number): string {
  return [year, month, day].map((part, index) => `${part}`.padStart(index ? 2 : 4, '0')).join('-');
}

/** Whether text is `YYYY-MM-DD`, whatever the numbers. */
export function hasIsoShape(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** Whether text is `YYYY-MM-DD` and names a day of the years 1 to 9999. */
export function isIsoDate(text: string): boolean {
  if (!hasIsoShape(text)) return false;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const isLeapMonth = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return year > 0 && day > 0 && day <= (isLeapMonth ? 29 : (MONTH_LENGTHS[month - 1] ?? 0));
}

/** The day that a clock on this machine shows at that moment. */
export function localDay(date: Date): string {
  return toIsoDate(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

/**
 * The day that a `Date` stands for: it is midnight in UTC, as from `new Date('2026-03-04')`, or here, as from
 * `new Date(2026, 2, 4)`. Any other moment falls on different days in different zones, and gives `undefined`.
 */
export function dayOf(date: Date): string | undefined {
  const isLocalMidnight = new Date(date).setHours(0, 0, 0, 0) === +date;
  const day = +date % DAY === 0 ? date.toISOString().slice(0, 10) : isLocalMidnight ? localDay(date) : '';
  return isIsoDate(day) ? day : undefined;
}
