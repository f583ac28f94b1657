import { tidyLines } from '../spelling/tidy-lines.ts';
import { trimText } from '../spelling/trim-text.ts';
import {
  defineField,
  type FieldOptions,
  type FieldSchema,
  type FieldTraits,
  Refusal,
  type Typed,
} from './define-field.ts';
import { LENGTH_CHECKS } from './length-checks.ts';

/** Options of `text`, for passwords and for text of several lines. */
export interface TextOptions extends FieldOptions {
  /** `false` keeps the spaces around the text, as a password needs. */
  readonly trim?: boolean;
  /** Text of several lines, in a textarea. Every line break becomes `\n`, and the first line keeps its indentation. */
  readonly multiline?: boolean;
}

/**
 * A field for text. It drops the spaces around the text, refuses blank input as `missing`, and turns a number into a
 * string. Under `validate` and in forms, length checks count the characters that a person sees, so an emoji is one.
 *
 * @example
 * f.validate(v.pipe(f.text(), v.minLength(2)), ' Mira '); // value: 'Mira'
 */
export function text(options?: TextOptions): FieldSchema<Typed<number>, string> {
  const { trim, multiline } = options ?? {};
  const traits: FieldTraits = {
    kind: 'text',
    constraints: { trim, multiline },
    checks: LENGTH_CHECKS,
    input: multiline ? { type: 'textarea' } : undefined,
  };
  return defineField(traits, options, (input, _, strict) => {
    if (typeof input === 'string' && multiline && !strict) return tidyLines(input, trim) || new Refusal('missing');
    if (typeof input === 'string') return strict || trim === false ? input : trimText(input);
    return !strict && (Number.isFinite(input) || typeof input === 'bigint') ? `${input}` : new Refusal('string_type');
  });
}
