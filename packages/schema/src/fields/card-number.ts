import * as v from 'valibot';
import { DEFAULT_LIMITS } from '../limits.ts';
import { toCompact } from '../spelling/to-compact.ts';
import { compactSpelling } from './compact-spelling.ts';
import {
  defineField,
  type FieldOptions,
  type FieldSchema,
  type FieldTraits,
  Refusal,
  type Typed,
} from './define-field.ts';

function readCardNumber(text: string): string | undefined {
  const digits = toCompact(text);
  return v.creditCard().requirement(digits) ? digits : undefined;
}

/** As on the card: in fours, or in 4, 6 and the rest on American Express and Diners Club. */
function group(digits: string): string {
  return /^\d{14,15}$/.test(digits) ? digits.replace(/(.{4})(.{6})/, '$1 $2 ') : digits.replace(/.{4}(?!$)/g, '$& ');
}

/**
 * A field for a payment card's number. It checks the issuer, the length and the check digit, and gives the digits
 * without spaces.
 *
 * @example
 * f.validate(f.cardNumber(), '4242 4242 4242 4242'); // value: '4242424242424242'
 */
export function cardNumber(options?: FieldOptions): FieldSchema<Typed<string>, string> {
  const traits: FieldTraits = {
    kind: 'cardNumber',
    spelling: compactSpelling(readCardNumber, group),
    input: { inputMode: 'numeric', autoComplete: 'cc-number', spellCheck: false, dir: 'ltr' },
  };
  return defineField(traits, options, (input, { limits = DEFAULT_LIMITS }, strict) => {
    // A JSON number of this length may have lost digits.
    const digits = typeof input === 'string' && input.length <= limits.spelling && readCardNumber(input);
    return digits && (!strict || digits === input) ? digits : new Refusal('card_number');
  });
}
