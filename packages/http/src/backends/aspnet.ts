import type { Fault } from '@formglot/schema';
import { lookUp } from '../look-up.ts';
import type { MapEntry } from './field-map/map-entry.ts';
import { readStockSentence, type StockSentences } from './field-map/read-stock-sentence.ts';
import type { ReaderContext } from './reader.ts';

const SENTENCES: StockSentences = [
  // Data annotations. "The Name field is required" is Laravel's sentence too.
  [/^The field .+ must be a string (or array type )?with a maximum length of '?(?<limit>\d+)'?$/, 'string_too_long'],
  [/^The field .+ must be a string or array type with a minimum length of '(?<limit>\d+)'$/, 'string_too_short'],
  [/^The field .+ a minimum length of '?(?<min>\d+)'? and (a )?maximum length of '?(?<max>\d+)'?$/, 'string_too_short'],
  [/^The field .+ must be between (?<min>\S+) and (?<max>\S+)$/, 'greater_than_equal'],
  [/^The field .+ must match the regular expression '|^'.+' is not in the correct format$/, 'string_pattern_mismatch'],
  [/^The field .+ must be a number$/, 'float_parsing'],
  [/^(The .+ field|'.+') is not a valid e-?mail address$/, 'email_parsing'],
  [/^(The .+ field|'.+') is not a valid credit card number$/, 'card_number'],
  [/^The .+ field is not a valid fully-qualified http/, 'url_parsing'],
  [/^The .+ field only accepts files with the following extensions: (?<accept>.+)/, 'file_format'],
  [/^'[^']+' and '[^']+' do not match$/, 'mismatch'],
  // Model binding.
  [/^A value (for the '.+' (parameter or )?property was not provided|is required)$|^The value '' is /, 'missing'],
  [/^A non-empty request body is required$/, 'request_refused'],
  [/^The value '(?<input>.*)' is (invalid|not valid( for .+)?)$/, 'value_error'],
  [/^The (input was not valid|supplied value is invalid( for .+)?|field \S+ is invalid)$/, 'value_error'],
  // FluentValidation.
  [/^'.+' (must|should) not be empty$/, 'missing'],
  [/^'.+' must be empty$/, 'extra_forbidden'],
  [/^The length of '.+' must be at least (?<limit>\d+) characters\b/, 'string_too_short'],
  [/^The length of '.+' must be (?<limit>\d+) characters or fewer\b/, 'string_too_long'],
  [/^'.+' must be (?<limit>\d+) characters in length\b/, 'string_length'],
  [/^'.+' must be between (?<min>\d+) and (?<max>\d+) characters\b/, 'string_too_short'],
  [/^'.+' must be greater than '(?<limit>.+)'$/, 'greater_than'],
  [/^'.+' must be greater than or equal to '(?<limit>.+)'$/, 'greater_than_equal'],
  [/^'.+' must be less than '(?<limit>.+)'$/, 'less_than'],
  [/^'.+' must be less than or equal to '(?<limit>.+)'$/, 'less_than_equal'],
  [/^'[^']+' must be between (?<min>\S+) and (?<max>\S+)\. You entered (?<input>.*)/, 'greater_than_equal'],
  [/^'[^']+' must be between (?<min>\S+) and (?<max>\S+) \(exclusive\)\. You entered (?<input>.*)/, 'greater_than'],
  [/^'[^']+' must be between .+\. You entered (?<input>.*)/, 'not_allowed'],
  [/^'.+' has a range of values which does not include '(?<input>.*)'$/, 'literal_error'],
  // What it is compared with is often another field's input, such as a password.
  [/^'.+' must not be equal to '(?<input>.*)'$/, 'not_allowed'],
  [/^'.+' must be equal to '(?<input>True)'$/, 'must_accept'],
  [/^'.+' must be equal to '(?<input>.*)'$/, 'mismatch'],
  [/^The specified condition was not met for '/, 'value_error'],
];

/** FluentValidation's codes, less "Validator". They come with a sentence, which has the limit if it is the stock one. */
const CODES: Readonly<Record<string, string>> = {
  NotEmpty: 'missing',
  NotNull: 'missing',
  Email: 'email_parsing',
  RegularExpression: 'string_pattern_mismatch',
  MinimumLength: 'string_too_short',
  MaximumLength: 'string_too_long',
  GreaterThan: 'greater_than',
  GreaterThanOrEqual: 'greater_than_equal',
  LessThan: 'less_than',
  LessThanOrEqual: 'less_than_equal',
};

/** How System.Text.Json and Json.NET end what they say of a body that they cannot read. */
const PARSER =
  /\| BytePositionInLine: \d+\.?$|, line \d+, position \d+\.?$|^The JSON (value|property) .*could not be /s;
/** The type that was wanted. Json.NET puts the input before it, or after a colon. */
const WANTED = /(?:converted to|to type '|convert string to|not a valid) ?([^\s:]+)/;
const TYPES: readonly (readonly [RegExp, string])[] = [
  [/Dictionary/, 'dict_type'],
  [/\.Collections\.|\[\]/, 'list_type'],
  [/\b(U?Int\d+|S?Byte|integer)\b/, 'int_parsing'],
  [/\b(decimal|double|single)\b/i, 'float_parsing'],
  [/\bboolean\b/i, 'bool_parsing'],
  [/\bDateOnly\b/, 'date_parsing'],
  [/\bDateTime/, 'datetime_parsing'],
  [/\bTimeOnly\b/, 'time_parsing'],
  [/\bTimeSpan\b/, 'time_delta_parsing'],
  [/\bGuid\b/, 'uuid_parsing'],
  [/\bSystem\.String\b/, 'string_type'],
];

const ABSENT = /^JSON deserialization for type .+ was missing required properties,? including[^:]*: ([^.]+)/;
const PARAMETER = /^The \w+ field is required\.$/;

function parserCode(text: string, name: string | undefined): string {
  if (!name || name === '$') return 'request_refused';
  if (text.startsWith('The JSON property')) return 'extra_forbidden';
  if (/^(Required property|Error converting value \{null\})/.test(text)) return 'missing';
  const wanted = WANTED.exec(text)?.[1] ?? '';
  return TYPES.find(([type]) => type.test(wanted))?.[1] ?? 'value_error';
}

/** The sentences of data annotations, model binding and FluentValidation. A JSON parser's are never shown. */
export function aspNetFault({ name, text = '', code = '' }: MapEntry, value: unknown): Fault | undefined {
  if (PARSER.test(text)) return { code: parserCode(text, name) };
  const stock = readStockSentence(SENTENCES, text, value);
  if (stock || !code.endsWith('Validator')) return stock;
  return { code: lookUp(CODES, code.replace(/Validator$/, '')) ?? 'value_error', text };
}

/**
 * Where the body could not be read, ASP.NET Core also says that the action's parameter "is required", and names the
 * absent properties only inside a sentence. This puts both as they are meant.
 */
export function restateUnreadBody(entries: readonly MapEntry[], { isField }: ReaderContext): readonly MapEntry[] {
  const isUnread = entries.some(
    ({ text = '' }) => PARSER.test(text) || ABSENT.test(text) || /^A non-empty req/.test(text),
  );
  if (!isUnread) return entries;
  return entries.flatMap((entry): MapEntry[] => {
    const { name = '$', text = '' } = entry;
    if (PARAMETER.test(text) && !isField({ name })) return [{ code: 'request_refused' }];
    const absent = ABSENT.exec(text)?.[1]?.match(/[^\s,;']+/g);
    return absent?.map((key) => ({ name: `${name}.${key}`, code: 'missing' })) ?? [entry];
  });
}
