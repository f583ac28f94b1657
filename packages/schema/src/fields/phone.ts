import {
  type CountryCode,
  getExampleNumber,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { DEFAULT_LIMITS } from '../limits.ts';
import { readPhone } from '../spelling/read-phone.ts';
import { checkOption } from './check-option.ts';
import { compactSpelling } from './compact-spelling.ts';
import {
  defineField,
  type FieldOptions,
  type FieldSchema,
  type FieldTraits,
  Refusal,
  type Typed,
} from './define-field.ts';

/** Options of `phone`, to accept numbers that are typed without a country code. */
export interface PhoneOptions extends FieldOptions {
  /** The country of a number that is typed without a country code, such as `'DE'`. Without it, one has to be typed. */
  readonly country?: CountryCode | undefined;
}

/**
 * A field for a phone number. It gives the international E.164 form, and refuses an extension, for which that form has
 * no place. It needs `libphonenumber-js` installed.
 *
 * @example
 * f.validate(phone({ country: 'DE' }), '030 901820'); // value: '+4930901820'
 */
export function phone(options?: PhoneOptions): FieldSchema<Typed<string>, string> {
  const country = options?.country;
  const isKnown = country === undefined || (typeof country === 'string' && isSupportedCountry(country));
  checkOption(isKnown, 'phone', `country must be an ISO 3166 code such as 'DE', but is ${country}`);
  const sample = country && getExampleNumber(country, examples);

  function unreadable(strict: boolean): Refusal {
    return new Refusal('phone_parsing', sample && { example: strict ? sample.number : sample.formatNational() });
  }

  function read(text: string, strict = false): string | Refusal {
    const reading = readPhone(text, country);
    if ('number' in reading) return strict && reading.number !== text ? unreadable(strict) : reading.number;
    return reading.fault === 'parsing' ? unreadable(strict) : new Refusal(`phone_${reading.fault}`);
  }

  const traits: FieldTraits = {
    kind: 'phone',
    constraints: { country },
    spelling: compactSpelling(read, (wire) => parsePhoneNumberFromString(wire)?.formatInternational() ?? wire),
    input: { type: 'tel', inputMode: 'tel', autoComplete: 'tel', dir: 'ltr' },
  };
  return defineField(traits, options, (input, { limits = DEFAULT_LIMITS }, strict) =>
    // A JSON number has lost its plus sign and its leading zeros.
    typeof input === 'string' && input.length <= limits.spelling ? read(input, strict) : unreadable(strict),
  );
}
