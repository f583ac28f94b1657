import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of TypeBox 0.x, Elysia's summaries of them, and those of TypeBox 1 that are not Ajv's. */
export const TYPEBOX: StockSentences = [
  [/^(Expected required property|(Property '[^']*'|Value) is missing)$/, 'missing'],
  [
    /^(Unexpected property|(Property '[^']*'|Value) should not be provided|Expected (null|undefined|void)|schema is false)$/,
    'extra_forbidden',
  ],
  [/^Expected (?<type>string|number|integer|bigint|boolean|array|tuple|object|Date)$/, 'value_error'],
  [/^Expected property '[^']*' to be \w+ but found: (undefined|null)$/, 'missing'],
  [/^Expected property '[^']*' to be (?<type>\w+) but found:/, 'value_error'],
  [/^Expected string length greater or equal to (?<limit>\d+)$/, 'string_too_short'],
  [/^Expected string length less or equal to (?<limit>\d+)$/, 'string_too_long'],
  [/^Expected byte length greater or equal to (?<limit>\d+)$/, 'bytes_too_short'],
  [/^Expected byte length less or equal to (?<limit>\d+)$/, 'bytes_too_long'],
  [
    /^Expected (array length to be greater or equal to|object to have at least) (?<limit>\d+)( properties)?$/,
    'too_short',
  ],
  [
    /^Expected (array length to be less or equal to|object to have no more than) (?<limit>\d+)( properties)?$/,
    'too_long',
  ],
  [/^Expected tuple to have (?<limit>\d+) elements$/, 'list_length'],
  [/^(Expected array elements to be unique|must not have duplicate items)$/, 'unique_items'],
  [/^Expected (number|integer|bigint) to be greater than (?<limit>\S+)$/, 'greater_than'],
  [/^Expected (number|integer|bigint) to be greater or equal to (?<limit>\S+)$/, 'greater_than_equal'],
  [/^Expected (number|integer|bigint) to be less than (?<limit>\S+)$/, 'less_than'],
  [/^Expected (number|integer|bigint) to be less or equal to (?<limit>\S+)$/, 'less_than_equal'],
  [/^Expected (number|integer|bigint) to be a multiple of (?<limit>\S+)$/, 'multiple_of'],
  [
    /^(Expected (Date timestamp|number|integer|bigint) to be (greater|less|a multiple) [a-z ]+-?\d\S*|Value should not match|must not be valid)$/,
    'not_allowed',
  ],
  [/^Expected string to match '(?<type>numeric|integer|boolean)' format$/, 'value_error'],
  [/^Expected string to match '(?<format>[^']+)' format$/, 'string_pattern_mismatch'],
  [/^Expected string to match ('.*'|regular expression)$/, 'string_pattern_mismatch'],
  [/^Expected (?<choices>true|false|-?[\d.]+)$/, 'literal_error'],
  [/^Expected kind 'UnionEnum'$/, 'literal_error'],
  [/^Expected kind 'Files?'$/, 'file_type'],
  // Elysia's own numbers, booleans and dates are unions with a text. A union of literals repeats their type.
  [
    /^(Property '[^']*'|Value) should be one of:? '(?<type>numeric|integer|boolean|Date)', '(number|integer|boolean|date-time)'(, 'date', 'number')?$/,
    'value_error',
  ],
  [/^(Property '[^']*'|Value) should be one of:? '(string|number)'(, '\2')+$/, 'literal_error'],
  [/^Property '[^']*' should be (?<format>[\w-]+)$/, 'string_pattern_mismatch'],
  [/^Value should be an email$/, 'email_parsing'],
  [/^"[^"]+" has invalid file type$/, 'not_allowed'],
  [/^(Property '[^']*'|Value) should be one of:? '\w+(-\w+)?'(, '[\w-]+')*$/, 'value_error'],
  [
    /^Expected (union value|all values to match|kind '\w+'|array to contain .* matching values?|function|symbol|Promise|Uint8Array|(Async)?Iterator)$/,
    'value_error',
  ],
  [/^Unknown (format '[^']*'|error type)$/, 'value_error'],
  // TypeBox 1.
  [/^must have required properties (?<keys>.+)/, 'missing'],
  [/^must not have fewer than (?<limit>\d+) characters$/, 'string_too_short'],
  [/^must not have more than (?<limit>\d+) characters$/, 'string_too_long'],
  [/^must not have fewer than (?<limit>\d+) (items|properties)$/, 'too_short'],
  [/^must not have more than (?<limit>\d+) (items|properties)$/, 'too_long'],
  [/^must be either (null or )?(?<type>string|number|integer|boolean|array|object)( or \w+)*$/, 'value_error'],
  // With no key to name, "Remove this entry" would point at the whole group.
  [/^must not have (additional|unevaluated) (properties|items)$/, 'request_refused'],
  [/^(property names .* are invalid|an unknown validation error occurred)$/, 'value_error'],
];
