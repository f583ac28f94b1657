import { readNumber } from '../spelling/read-number.ts';
import { writeNumber } from '../spelling/write-number.ts';
import type { Spelling } from './define-field.ts';
import { defineSpelling } from './define-spelling.ts';

/** Shared by every field that holds a number with decimals. */
export const NUMBER_SPELLING: Spelling = /* @__PURE__ */ defineSpelling(readNumber, writeNumber);
