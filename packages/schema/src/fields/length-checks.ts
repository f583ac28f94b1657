import { countGraphemes } from './count-graphemes.ts';
import type { FieldTraits } from './define-field.ts';

/** Negative, zero or positive, as the text is shorter than, as long as or longer than `length`. */
function excess(text: unknown, length: unknown): number {
  return countGraphemes(`${text}`, Number(length)) - Number(length);
}

/** valibot's length actions, counting what a person sees as characters. */
export const LENGTH_CHECKS: NonNullable<FieldTraits['checks']> = {
  min_length: (text, length) => excess(text, length) >= 0,
  max_length: (text, length) => `${text}`.length <= Number(length) || excess(text, length) <= 0,
  length: (text, length) => excess(text, length) === 0,
  not_length: (text, length) => excess(text, length) !== 0,
};
