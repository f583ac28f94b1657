import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of Yup, less the path or label that they start with, and the word "field" after it. */
export const YUP: StockSentences = [
  // These quote the input or a pattern, so they are found after a label of any length.
  [
    /(^| )must be a `\w+` type, but the final value was: `(null`|(NaN|Invalid Date)` \(cast from the value `""`\)$)/,
    'missing',
    { isUnfit: true },
  ],
  [/(^| )must be a `(?<type>\w+)` type, but the final value was: /, 'value_error'],
  [/(^| )must match the configured type\. The validated value was: /, 'value_error'],
  [/(^| )tuple value has too (few|many) items, expected a length of (?<limit>\d+) but got (?<input>.*)/, 'list_length'],
  [/(^| )must match the following: "/, 'string_pattern_mismatch', { isUnfit: true }],
  [/(^| )must be one of the following values: (, )?Ref\(/, 'mismatch', { isUnfit: true }],
  [/(^| )must not be one of the following values: /, 'not_allowed', { isUnfit: true }],
  [/^(is a required field|must be defined|cannot be null)$/, 'missing'],
  [/^must be one of the following values: (?!.*\. )(?<choices>.+)/, 'literal_error'],
  [/^must be at least (?<limit>\d+) characters$/, 'string_too_short'],
  [/^must be at most (?<limit>\d+) characters$/, 'string_too_long'],
  [/^must be exactly (?<limit>\d+) characters$/, 'string_length'],
  [/^must have at least (?<limit>\d+) items$/, 'too_short'],
  [/^must have less than or equal to (?<limit>\d+) items$/, 'too_long'],
  [/^must have (?<limit>\d+) items$/, 'list_length'],
  [/^must be a valid (?<format>email|URL|UUID)$/, 'string_pattern_mismatch'],
  [
    /^must be a valid ISO date-time( with (a sub-second precision of exactly \d+ digits|UTC "Z" timezone))?$/,
    'datetime_parsing',
  ],
  [/^must be a (?<format>trimmed|lowercase|upper case) string$/, 'string_pattern_mismatch'],
  [/^must be greater than (?<limit>\S+)$/, 'greater_than'],
  [/^must be greater than or equal to (?<limit>\S+)$/, 'greater_than_equal'],
  // A date's `min` allows the limit itself. An author who writes "later than", with no "field", means what it says.
  [/^\S+( \S+){0,3} field must be later than (?<limit>\S+)$/, 'greater_than_equal'],
  [/^must be less than (?<limit>\S+)$/, 'less_than'],
  [/^must be (less than or equal to|at earlier than) (?<limit>\S+)$/, 'less_than_equal'],
  [/^must be a positive number$/, 'greater_than', { limit: '0' }],
  [/^must be a negative number$/, 'less_than', { limit: '0' }],
  [/^must be an integer$/, 'int_parsing'],
  [/^must be true$/, 'must_accept'],
  [/^must be false$/, 'not_allowed'],
  [/^(has unspecified keys|object contains unknown properties): (?<keys>.+)/, 'extra_forbidden'],
  // Only after a path: "Coupon is invalid" is an author's.
  [/^[a-z][\w.[\]]* is invalid$/, 'value_error'],
];
