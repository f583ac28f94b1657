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
import { ibanLength } from './iban-lengths.ts';

/** ISO 7064's MOD 97-10, for which valibot has no action. It never gives 00, 01 or 99, though they may fit the sum. */
function hasCheckDigits(iban: string): boolean {
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return BigInt(digits) % 97n === 1n && !/^..(00|01|99)/.test(iban);
}

function readIban(text: string): string | Refusal {
  const compact = toCompact(text).replace(/^IBAN:?/i, '');
  // This comes before the change of case, which would make SS of ß.
  if (!/^[a-z]{2}\d\d[a-z\d]*$/i.test(compact)) return new Refusal('iban_parsing');
  const iban = compact.toUpperCase();
  const length = ibanLength(iban.slice(0, 2));
  if (!length) return new Refusal('iban_parsing');
  if (iban.length !== length) return new Refusal('iban_length', { expected_length: length });
  return hasCheckDigits(iban) ? iban : new Refusal('iban_checksum');
}

/**
 * A field for an international bank account number. It checks the country, the length and the check digits, and gives
 * the IBAN in capitals without spaces.
 *
 * @example
 * f.validate(f.iban(), 'IBAN de89 3704 0044 0532 0130 00'); // value: 'DE89370400440532013000'
 */
export function iban(options?: FieldOptions): FieldSchema<Typed<string>, string> {
  const traits: FieldTraits = {
    kind: 'iban',
    spelling: compactSpelling(readIban, (wire) => wire.replace(/.{4}(?!$)/g, '$& ')),
    // HTML has no token for an IBAN, and a browser would keep it with every other text of the same name.
    input: { autoComplete: 'off', autoCapitalize: 'characters', spellCheck: false, dir: 'ltr' },
  };
  return defineField(traits, options, (input, { limits = DEFAULT_LIMITS }, strict) => {
    if (typeof input !== 'string' || input.length > limits.spelling) return new Refusal('iban_parsing');
    const read = readIban(input);
    return strict && typeof read === 'string' && read !== input ? new Refusal('iban_parsing') : read;
  });
}
