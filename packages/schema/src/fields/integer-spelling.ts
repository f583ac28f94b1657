import { readCount } from '../spelling/read-count.ts';
import { toDecimal } from '../spelling/to-decimal.ts';
import { writeNumber } from '../spelling/write-number.ts';
import type { Spelling } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';

/** Shared by every field that holds a whole number. The wire value `25.000` is written as `25`, so that it reads back. */
export const INTEGER_SPELLING: Spelling = /* @__PURE__ */ defineSpelling(readCount, (value, locale) =>
  writeNumber(toDecimal(value)?.replace(/\.0+$/, ''), locale),
);
