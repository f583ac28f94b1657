import type { Fault } from '@formglot/schema';
import { lookUp } from '../look-up.ts';
import type { MapEntry } from './field-map/map-entry.ts';
import { readStockSentence, type StockSentences } from './field-map/read-stock-sentence.ts';

const SENTENCES: StockSentences = [
  [
    /^This field (is required|(may not|cannot) be (blank|null))$|^This (selection|dictionary) may not be empty$/,
    'missing',
  ],
  [/^This list may not be empty$|^No file was submitted/, 'missing'],
  [/^This field must be unique$|^[^.,]+ with this [^.,]+ already exists$/, 'taken'],
  [/^A user with that username already exists$/, 'taken'],
  [/^The two password fields didn't match$/, 'mismatch'],
  [/^Ensure this (value|field) has at least (?<limit>\d+) characters?( \(it has \d+\))?$/, 'string_too_short'],
  [/^This password is too short\. It must contain at least (?<limit>\d+) characters?$/, 'string_too_short'],
  [
    /^Ensure this (value|field) has (at most|no more than) (?<limit>\d+) characters?( \(it has \d+\))?$/,
    'string_too_long',
  ],
  [/^Ensure this field has at least (?<limit>\d+) elements$/, 'too_short'],
  [/^Ensure this field has no more than (?<limit>\d+) elements$/, 'too_long'],
  [/^Ensure this value is greater than or equal to (?<limit>.+)/, 'greater_than_equal'],
  [/^Ensure this value is less than or equal to (?<limit>.+)/, 'less_than_equal'],
  [/^Ensure this value is a multiple of step size (?<limit>.+)/, 'multiple_of'],
  [/^Ensure that there are no more than (?<limit>\d+) digits? in total$/, 'decimal_max_digits'],
  [/^Ensure that there are no more than (?<limit>\d+) decimal places?$/, 'decimal_max_places'],
  [/^Ensure that there are no more than (?<limit>\d+) digits? before the decimal point$/, 'decimal_whole_digits'],
  [
    /^(Enter a (whole number|valid integer)|A valid integer is required|"(?<input>.*)" value must be an integer)$/,
    'int_parsing',
  ],
  [
    /^(Enter a number|A valid number is required|"(?<input>.*)" value must be a (decimal number|float))$/,
    'float_parsing',
  ],
  [/^Must be a valid boolean$|^"(?<input>.*)" (value must be either \w+,? \w+|is not a valid boolean)/, 'bool_parsing'],
  [/^Not a valid string$/, 'string_type'],
  [
    /^Enter a valid date$|^Date has wrong format\.|^"(?<input>.*)" value has (an invalid date|the correct format \(YYYY-MM-DD\))/,
    'date_parsing',
  ],
  [/^Enter a valid date\/time$|^Datetime has wrong format\./, 'datetime_parsing'],
  [/^Enter a valid time$|^Time has wrong format\./, 'time_parsing'],
  [/^Enter a valid duration$|^Duration has wrong format\./, 'time_delta_parsing'],
  [/^Enter a valid email address$/, 'email_parsing'],
  [/^Enter a valid URL$/, 'url_parsing'],
  [/^(Enter|Must be|"(?<input>.*)" is not) a valid UUID$/, 'uuid_parsing'],
  [/^Enter a valid IPv4( or IPv6)? address$/, 'ip_any_address'],
  [/^Enter a valid IPv6 address$/, 'ip_v6_address'],
  [/^(Enter a|Value must be) valid JSON$|^JSON parse error - (?<input>.*)/, 'json_invalid'],
  [
    /^This value does not match the required pattern$|^"(?<input>.*)" value has (an invalid|the correct) format/,
    'string_pattern_mismatch',
  ],
  [
    /^(Select a valid choice\. |Value )?(?<input>.*) is not (one of the available choices|a valid choice)$/,
    'literal_error',
  ],
  [/^(Invalid pk|Object with \w+=)(?<input>.*) does not exist$|^Invalid hyperlink - /, 'literal_error'],
  [/^Enter a list of values$|^Expected a list of items but got type /, 'list_type'],
  [/^Expected a dictionary of items but got type /, 'dict_type'],
  [/^The submitted data was not a file\./, 'file_type'],
  [/^File extension "(?<input>.*)" is not allowed\. Allowed extensions are: (?<accept>.+)/, 'file_format'],
  [/^Invalid data\. Expected a dictionary, but got |^No data provided$/, 'request_refused'],
  [
    /^(Enter a valid value|Invalid (value|input)|"(?<input>.*)" is not a valid value)$|^Incorrect type\. Expected /,
    'value_error',
  ],
];

/** Our code, and the one to use where no sentence tells the limit that the first needs. */
const CODES: Readonly<Record<string, readonly [code: string, withoutLimit?: string]>> = {
  required: ['missing'],
  blank: ['missing'],
  null: ['missing'],
  empty: ['missing'],
  invalid: ['value_error'],
  unique: ['taken'],
  unique_together: ['taken'],
  password_mismatch: ['mismatch'],
  min_length: ['string_too_short', 'bytes_too_short'],
  password_too_short: ['string_too_short', 'bytes_too_short'],
  max_length: ['string_too_long', 'bytes_too_long'],
  min_value: ['greater_than_equal', 'not_allowed'],
  max_value: ['less_than_equal', 'not_allowed'],
  step_size: ['multiple_of', 'not_allowed'],
  max_digits: ['decimal_max_digits', 'int_parsing_size'],
  max_decimal_places: ['decimal_max_places', 'int_parsing_size'],
  max_whole_digits: ['decimal_whole_digits', 'int_parsing_size'],
  invalid_choice: ['literal_error'],
  does_not_exist: ['literal_error'],
  invalid_date: ['date_parsing'],
  invalid_time: ['time_parsing'],
  invalid_list: ['list_type'],
  not_a_list: ['list_type'],
  not_a_dict: ['dict_type'],
};

/** The sentences and codes of Django's forms and models, and of Django REST framework. `get_codes()` sends bare codes. */
export function djangoFault({ text, code }: MapEntry): Fault | undefined {
  const stock = readStockSentence(SENTENCES, text);
  if (stock) return stock;
  const [mapped, withoutLimit = mapped] = lookUp(CODES, code ?? text ?? '') ?? [];
  if (!mapped || !withoutLimit) return undefined;
  return code && text ? { code: mapped, text } : { code: withoutLimit };
}
