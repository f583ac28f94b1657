import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of Sequelize. They name the check that failed, but not its limits. */
export const SEQUELIZE: StockSentences = [
  [/^(notNull Violation: |\w+\.\w+ cannot be null$)/, 'missing'],
  [/^(string violation: )?\S+ cannot be an array or an object$/, 'string_type'],
  // A column's name starts in lower case. "Tags must be unique" is an author's, and about a list.
  [/^([a-z]\S* m|M)ust be unique$/, 'taken'],
  [/^(Validation error: )?Validation (notEmpty|notNull) on \S+ failed$/, 'missing'],
  [/^(Validation error: )?Validation (isNull|isEmpty) on \S+ failed$/, 'extra_forbidden'],
  [/^(Validation error: )?Validation isInt on \S+ failed$/, 'int_parsing'],
  [/^(Validation error: )?Validation is(Float|Decimal|Numeric) on \S+ failed$/, 'float_parsing'],
  [/^(Validation error: )?Validation isBoolean on \S+ failed$/, 'bool_parsing'],
  [/^(Validation error: )?Validation isArray on \S+ failed$/, 'list_type'],
  [/^(Validation error: )?Validation isIn on \S+ failed$/, 'literal_error'],
  [
    /^(Validation error: )?Validation (notIn|notContains|equals|min|max|isAfter|isBefore|isDivisibleBy) on \S+ failed$/,
    'not_allowed',
  ],
  [
    /^(Validation error: )?Validation (is|not|regex|notRegex|matches|contains) on \S+ failed$/,
    'string_pattern_mismatch',
  ],
  [/^(Validation error: )?Validation (len|isLength|isByteLength) on \S+ failed$/, 'value_error'],
  [/^(Validation error: )?Validation is(?<format>[A-Z]\w*) on \S+ failed$/, 'string_pattern_mismatch'],
  // With `typeValidation`, the input comes first, as JSON.
  [/^["\d[{-].* is not a valid choice in \[/, 'literal_error'],
  [
    /^(".*"|[\d[{-]\S*) is not a valid (?<type>string|integer|bigint|number|float|double|decimal|boolean|date|uuid|array|blob|hstore|range|CIDR|INET|MACADDR)(v4| precision)?$/,
    'value_error',
  ],
  // Several errors in one sentence.
  [/(^|: )Validation \w{1,40} on \S{1,200} failed(,|$)|, (notNull V|string v)iolation: /, 'value_error'],
];
