import { readNumber } from '../spelling/read-number.ts';
import { writeNumber } from '../spelling/write-number.ts';
import type { Spelling } from './define-field.ts';

/** Shared by every field that holds a number, since a spelling knows nothing of a field's limits. */
export const NUMBER_SPELLING: Spelling = { read: (text, locale) => readNumber(text, locale), write: writeNumber };
