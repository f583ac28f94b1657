import { trimText } from '../spelling/trim-text.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { LENGTH_CHECKS } from './length-checks.ts';

export interface TextOptions extends FieldOptions {
  /** `false` keeps the spaces around the text, as a password needs. */
  readonly trim?: boolean;
}

/**
 * Text without the spaces around it. A number becomes its text. Lengths count what a person sees as characters.
 *
 * @example
 * v.pipe(f.text(), v.minLength(2));
 */
export function text(options?: TextOptions): FieldSchema<Typed<number>, string> {
  const trim = options?.trim;
  return defineField({ kind: 'text', constraints: { trim }, checks: LENGTH_CHECKS }, options, (input, _, strict) => {
    if (typeof input === 'string') return strict || trim === false ? input : trimText(input);
    return !strict && (Number.isFinite(input) || typeof input === 'bigint') ? `${input}` : new Refusal('string_type');
  });
}
