import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of Ecto's changesets, as Phoenix sends them. */
export const ECTO: StockSentences = [
  [/^can't be blank$/, 'missing'],
  [/^has already been taken$/, 'taken'],
  [/^must be accepted$/, 'must_accept'],
  [/^has invalid format$/, 'string_pattern_mismatch'],
  [/^has an invalid entry$/, 'literal_error'],
  [/^(is reserved|must be not equal to -?[\d.]+)$/, 'not_allowed'],
  [/^does not match (confirmation|password)$/, 'mismatch'],
  [/^does not exist$/, 'not_found'],
  [/^(is stale|violates an exclusion constraint)$/, 'conflict', { isUnfit: true }],
  [/^should be at least (?<limit>\d+) character\(s\)$/, 'string_too_short'],
  [/^should be at most (?<limit>\d+) character\(s\)$/, 'string_too_long'],
  [/^should be (?<limit>\d+) character\(s\)$/, 'string_length'],
  [/^should be at least (?<limit>\d+) byte\(s\)$/, 'bytes_too_short'],
  [/^should be at most (?<limit>\d+) byte\(s\)$/, 'bytes_too_long'],
  [/^should have at least (?<limit>\d+) item\(s\)$/, 'too_short'],
  [/^should have at most (?<limit>\d+) item\(s\)$/, 'too_long'],
  [/^should have (?<limit>\d+) item\(s\)$/, 'list_length'],
  [/^must be greater than (?<limit>\S+)$/, 'greater_than'],
  [/^must be greater than or equal to (?<limit>\S+)$/, 'greater_than_equal'],
  [/^must be less than (?<limit>\S+)$/, 'less_than'],
  [/^must be less than or equal to (?<limit>\S+)$/, 'less_than_equal'],
  [/^must be equal to (?<choices>-?[\d.]+)$/, 'literal_error'],
  // A handler that does not fill in the placeholders sends them as they are.
  [/^(is invalid$|(should|must) (be|have) [a-z ]*%\{(count|number)\})/, 'value_error'],
];
