import { type CountryCode, type PhoneNumber, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import { toAsciiDigits } from './to-ascii-digits.ts';

/** A number in E.164, or why there is none. */
export type PhoneReading = { readonly number: string } | { readonly fault: 'parsing' | 'country_code' | 'extension' };

/** The library skips what it does not know, such as the letters of `555-0100 home`, so only these reach a result. */
const NUMBER = /^\+?[\d ()[\]./-]+$/;
/** No area code is longer. */
const AREA_CODE = 5;

function simplify(text: string): string {
  return toAsciiDigits(text)
    .replace(/[\p{Pd}−ーｰ]/gu, '-')
    .replace(/\p{Zs}/gu, ' ')
    .trim()
    .replace(/^tel(?:\.?:|\.)? */i, '')
    .replace(/^\( ?\+/, '+(');
}

/** In `030 901820/21` the slash offers a second number, where in `030/901820` it follows the area code. */
function hasAlternative(text: string, nationalNumber: string): boolean {
  const [, last, more] = text.split('/');
  if (last === undefined) return false;
  return more === undefined && nationalNumber.length - last.replace(/\D/g, '').length > AREA_CODE;
}

/** `49 171 2345678` is a German mobile number without its plus sign, and also one in Leer without its zero. */
function mayLackPlus(text: string, { countryCallingCode, number }: PhoneNumber): boolean {
  const digits = text.replace(/\D/g, '');
  if (text[0] === '+' || !digits.startsWith(countryCallingCode)) return false;
  const international = parsePhoneNumberFromString(`+${digits}`);
  return !!international && international.number !== number && international.isValid();
}

/** Reads a phone number in international spelling, or in the national spelling of `country`. */
export function readPhone(typed: string, country?: CountryCode): PhoneReading {
  const text = simplify(typed);
  const isPlain = NUMBER.test(text);
  if (!country && isPlain && text[0] !== '+' && /\d/.test(text)) return { fault: 'country_code' };
  const parsed = parsePhoneNumberFromString(text, { defaultCountry: country, extract: false });
  if (!parsed?.isValid()) return { fault: 'parsing' };
  if (parsed.ext) return { fault: 'extension' };
  if (isPlain && mayLackPlus(text, parsed)) return { fault: 'country_code' };
  return isPlain && !hasAlternative(text, parsed.nationalNumber) ? { number: parsed.number } : { fault: 'parsing' };
}
