const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** PHP's `May 6, 2031, 9:30 AM`, or JavaScript's `Tue May 06 2031 09:30:00 GMT+0200 (…)`. */
const WRITTEN =
  /^(?:\w{3} )?(\w{3}) (\d\d?),? (\d{4})(?:,| at)? (\d\d?)(:\d\d(?::\d\d)?) (?:([AP])M|GMT([+-]\d\d)(\d\d)(?: \(.*\))?)$/;

function twoDigits(number: unknown): string {
  return `${number}`.padStart(2, '0');
}

/** A date and time that is written out in English, in ISO form. Browsers do not agree on how to parse these. */
export function toIsoDate(text: string): string | undefined {
  const [, name = '', day, year, hours, minutes, half, zoneHours, zoneMinutes] = WRITTEN.exec(text) ?? [];
  const month = MONTHS.indexOf(name) + 1;
  if (!month) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'P' ? 12 : 0) : hours;
  const zone = zoneHours ? `${zoneHours}:${zoneMinutes}` : '';
  return `${year}-${twoDigits(month)}-${twoDigits(day)}T${twoDigits(hour)}${minutes}${zone}`;
}
