import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

const SPELLINGS = [
  /^[\da-f]{2}([:-])[\da-f]{2}(?:(?:\1[\da-f]{2}){2}){2,3}$/i,
  /^[\da-f]{4}(?:\.[\da-f]{4}){2,3}$/i,
  /^[\da-f]{12}$/i,
];

/** A MAC address of 48 or 64 bits, spelled as it was given: with colons, hyphens or dots, or as twelve bare digits. */
export function mac(options?: FieldOptions): FieldSchema<Typed<string>, string> {
  return defineField({ kind: 'mac' }, options, (input, config, strict) => {
    const text = tidyIdentifier(input, config, strict);
    return SPELLINGS.some((spelling) => spelling.test(text)) ? text : new Refusal('mac_address');
  });
}
