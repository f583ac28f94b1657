import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

const SPELLINGS = [
  /^[\da-f]{2}([:-])[\da-f]{2}(?:(?:\1[\da-f]{2}){2}){2,3}$/i,
  /^[\da-f]{4}(?:\.[\da-f]{4}){2,3}$/i,
  /^[\da-f]{12}$/i,
];

/**
 * A field for a MAC address of 48 or 64 bits, written with colons, hyphens or dots, or as twelve hexadecimal digits.
 * Its separators and letter case are kept.
 *
 * @example
 * f.validate(f.mac(), '00-00-5E-00-53-01'); // value: '00-00-5E-00-53-01'
 */
export function mac(options?: FieldOptions): FieldSchema<Typed<string>, string> {
  return defineField({ kind: 'mac' }, options, (input, config, strict) => {
    const text = tidyIdentifier(input, config, strict);
    return SPELLINGS.some((spelling) => spelling.test(text)) ? text : new Refusal('mac_address');
  });
}
