import { DEFAULT_LIMITS } from '../limits.ts';
import { toPlainText } from '../spelling/to-plain-text.ts';
import { trimIdentifier } from '../spelling/trim-text.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { LENGTH_CHECKS } from './length-checks.ts';

// Unquoted addresses in any script (RFC 6531), with the lengths of RFC 5321. The last label is never a number.
const LOCAL_PART = /^(?!\.|.*\.\.)[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]{1,64}(?<!\.)@/u;
const DOMAIN =
  /^[^@]+@(?:[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}·・-]|\u200c|\u200d){0,62}(?<!-)\.)+\p{L}[\p{L}\p{M}\p{N}-]{1,62}(?<!-)$/u;
/** Most addresses, at half the cost. Up to 64 characters, no part can be too long. */
const COMMON = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}$/i;
/** Unicode counts some invisible characters as letters or accents. Only the joiners are part of a spelling. */
const HIDDEN = /(?!\u200c|\u200d)\p{Default_Ignorable_Code_Point}/u;

function isAddress(text: string): boolean {
  return text.length <= 254 && LOCAL_PART.test(text) && DOMAIN.test(text) && !HIDDEN.test(text);
}

/**
 * A field for an email address in any script. It drops the spaces around the address, and keeps its letter case.
 *
 * @example
 * f.validate(f.email(), ' Mira@example.com '); // value: 'Mira@example.com'
 */
export function email(options?: FieldOptions): FieldSchema<Typed<string>, string> {
  return defineField({ kind: 'email', checks: LENGTH_CHECKS }, options, (input, { limits }, strict) => {
    if (typeof input !== 'string' || input.length > (limits ?? DEFAULT_LIMITS).spelling)
      return new Refusal('email_parsing');
    if (input.length <= 64 && COMMON.test(input)) return input;
    if (!/[\uff01-\uff5e]/.test(input) && isAddress(input)) return input;
    // Phones turn a typed apostrophe into a curly one.
    const address = strict ? '' : trimIdentifier(toPlainText(input)).replaceAll('’', "'");
    return isAddress(address) ? address : new Refusal('email_parsing');
  });
}
