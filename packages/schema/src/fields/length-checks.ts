import { countGraphemes } from './count-graphemes.ts';
import type { FieldTraits } from './define-field.ts';

/** Negative, zero or positive, as the text is shorter than, as long as or longer than `length`. */
function excess(text: unknown, length: unknown): number {
  return countGraphemes(`${text}`, Number(length)) - Number(length);
}

/** Whether a text starts with so many visible ASCII characters, none of which can join the next. Most texts do. */
function startsWithLetters(text: string, count: number): boolean {
  for (let index = 0; index < count; index++)
    if (!(text.charCodeAt(index) > 31 && text.charCodeAt(index) < 127)) return false;
  return true;
}

/** valibot's length actions, counting what a person sees as characters. */
export const LENGTH_CHECKS: NonNullable<FieldTraits['checks']> = {
  min_length: (text, length) => startsWithLetters(`${text}`, Number(length)) || excess(text, length) >= 0,
  max_length: (text, length) => `${text}`.length <= Number(length) || excess(text, length) <= 0,
  length: (text, length) => excess(text, length) === 0,
  not_length: (text, length) => excess(text, length) !== 0,
};
