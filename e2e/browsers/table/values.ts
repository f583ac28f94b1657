import type { Kind, Wire } from './fields.ts';

/** Values for each field to spell. They have the digits that are easiest to take for something else. */
export const VALUES: readonly (readonly [Kind, Wire])[] = [
  ['number', 1.234],
  ['number', -1234567.5],
  ['integer', 25_000],
  ['decimal', '-1.250'],
  ['percent', 12.345],
  ['EUR', '1234.50'],
  ['JPY', '1000'],
  ['KWD', '1.234'],
  ['date', '2005-03-04'],
  ['date', '2026-11-23'],
  ['date', '1931-07-09'],
  ['date', '2124-03-21'],
  ['date', '1447-09-15'],
  ['time', '00:05'],
  ['time', '12:05'],
  ['time', '21:05:09'],
  ['dateTime', '2005-03-04T21:05'],
  ['dateTime', '1447-09-15T21:05'],
];
