import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of Mongoose. Nearly all quote the input. */
export const MONGOOSE: StockSentences = [
  [/^Path `[^`]+` (is required|does not allow null values)$/, 'missing'],
  [/^Path `[^`]+` \(.*\) is shorter than the minimum allowed length \((?<limit>\d+)\)$/, 'string_too_short'],
  [/^Path `[^`]+` \(.*\) is longer than the maximum allowed length \((?<limit>\d+)\)$/, 'string_too_long'],
  [/^Path `[^`]+` \(.*\) is (less than|before) minimum allowed value \((?<limit>.+)\)$/, 'greater_than_equal'],
  [/^Path `[^`]+` \(.*\) is (more than|after) maximum allowed value \((?<limit>.+)\)$/, 'less_than_equal'],
  [/^Path `[^`]+` is invalid \(/, 'string_pattern_mismatch'],
  [/^`.*` is not a valid enum value for path `[^`]+`$/, 'literal_error'],
  [/^Cast to \[?(?<type>\w+)\]? failed for value /, 'value_error'],
  // MongoDB's own, and mongoose-unique-validator's.
  [/^(E11000 duplicate key error|Error, expected `[^`]+` to be unique)/, 'taken'],
  [/^Field `[^`]+` is not in schema and strict mode is set to throw$/, 'extra_forbidden'],
  // Also inside the summary that a subdocument gives of its fields' errors.
  [
    /(^|: )(Path `|Validator failed for path `|Cast to \S{1,40} failed for value |Tried to set nested object field `)|` is not a valid enum value for path `/,
    'value_error',
  ],
];
