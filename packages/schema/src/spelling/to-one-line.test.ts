import { expect, test } from 'vitest';
import * as f from '../index.ts';

test.each([
  [f.decimal(), '1 234.50'],
  [f.integer(), '1 234'],
  [f.complex(), '1 +2j'],
  [f.date(), '4 March 2026'],
  [f.time(), '9:05 pm'],
  [f.dateTime(), '2026-03-04 09:05'],
  [f.duration(), '1h 30m'],
])('$0.expects takes a break around $1, and none inside', (schema, text) => {
  const isRead = (input: string) => f.validate(schema, input, { locale: 'en' }).ok;
  for (const mark of ['\t', '\n', '\r', '\v', '\f', '\u2028']) {
    expect([isRead(mark + text + mark), isRead(text.replace(' ', mark))]).toEqual([true, false]);
  }
});
