import { expect, test } from 'vitest';
import { readDate } from './read-date.ts';
import { writeDate } from './write-date.ts';

test('the Persian calendar is read for as long as engines agree on its leap years', () => {
  expect(readDate('1502/12/29', 'fa')).toBe('2124-03-19');
  expect(readDate('1503/1/1', 'fa')).toBeUndefined();
  expect(writeDate('2124-03-21', 'fa')).toBe('2124-03-21');
});
