import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of Joi, less the label that they start with. Those of numbers that are Yup's too are in its table. */
export const JOI: StockSentences = [
  // Only after a name in quotes or a path: "Parental consent is required" and "Smoking is not allowed" are an author's.
  [/^("[^"]+"|[a-z][\w.[\]]*) is required$/, 'missing'],
  [/^"[^"]+" is not allowed$/, 'extra_forbidden'],
  // These quote the input or a reference, so they are found after a label of any length.
  [
    /" (fails to match the (required pattern: \/|[^"]{1,100} pattern$)|matches the inverted (pattern: \/|[^"]{1,100} pattern$))/,
    'string_pattern_mismatch',
    { isUnfit: true },
  ],
  [/(^| )must be (one of )?\[ref:/, 'mismatch', { isUnfit: true }],
  [/(^| )must be greater than (or equal to )?"ref:/, 'end_before_start', { isUnfit: true }],
  [/^failed custom validation because (?<own>.+)/, 'value_error'],
  [/^(is not allowed to be empty|must not be a sparse array item)$/, 'missing'],
  [
    /^must be one of \[(string|number|boolean|array|object|date|binary)(, (string|number|boolean|array|object|date|binary))+\]$/,
    'value_error',
  ],
  [/^must be (one of )?\[(?<choices>[^\]]+?)(, null|, )?\]$/, 'literal_error'],
  [/^contains an (invalid|excluded) value$/, 'not_allowed'],
  [/^contains a duplicate value$/, 'unique_items'],
  [/^must be (an?|of type) (?<type>string|number|boolean|array|object)$/, 'value_error'],
  [/^length must be at least (?<limit>\d+) characters long$/, 'string_too_short'],
  [/^length must be less than or equal to (?<limit>\d+) characters long$/, 'string_too_long'],
  [/^length must be (?<limit>\d+) characters long$/, 'string_length'],
  [/^must be at least (?<limit>\d+) bytes$/, 'bytes_too_short'],
  [/^must be less than or equal to (?<limit>\d+) bytes$/, 'bytes_too_long'],
  [/^must (contain|have) at least (?<limit>\d+) (items|keys?)$/, 'too_short'],
  [/^must (contain|have) (less than or equal to|at most) (?<limit>\d+) (items|keys?)$/, 'too_long'],
  [/^must (contain|have) (?<limit>\d+) (items|keys?)$/, 'list_length'],
  [/^does not contain (?<limit>\d+) required value\(s\)$/, 'too_short'],
  [/^must be greater than (or equal to )?"now"$/, 'date_future'],
  [/^must be less than (or equal to )?"now"$/, 'date_past'],
  [/^must be greater than "(?<limit>\S+)"$/, 'greater_than'],
  [/^must be greater than or equal to "(?<limit>\S+)"$/, 'greater_than_equal'],
  [/^must be less than "(?<limit>\S+)"$/, 'less_than'],
  [/^must be less than or equal to "(?<limit>\S+)"$/, 'less_than_equal'],
  [/^must be larger than or equal to "?(?<limit>[^\s"]+)"?$/, 'greater_than_equal'],
  [/^must be a multiple of (?<limit>\S+)$/, 'multiple_of'],
  [/^must have no more than (?<limit>\d+) decimal places$/, 'decimal_max_places'],
  [/^cannot be infinity$/, 'finite_number'],
  [/^must be a safe number$/, 'int_parsing_size', { isUnfit: true }],
  [/^must be (a valid date|in (iso|ISO 8601 date|timestamp or number of (milli)?seconds) format)$/, 'date_parsing'],
  [/^must be a valid ISO 8601 duration$/, 'time_delta_parsing'],
  [/^must be a credit card$/, 'card_number'],
  [/^must be a valid (uri|relative uri|uri with a scheme matching the (?<jargon>.+) pattern)$/, 'url_parsing'],
  [
    /^must be a valid ip address of one of the following versions \[(?<format>ipv[46])\] (?<jargon>with a \w+ CIDR)$/,
    'ip_any_address',
  ],
  [
    /^must be a valid ip address (of one of the following versions \[[^\]]+\] )?(?<jargon>with a \w+ CIDR)$/,
    'ip_any_address',
  ],
  [
    /^must (be|contain) a valid (?<format>GUID|hostname|domain name|port|base64 string|dataUri string)$/,
    'string_pattern_mismatch',
  ],
  [
    /^must only contain (?<format>alpha-numeric( and underscore)?|hexadecimal|(low|upp)ercase) characters$/,
    'string_pattern_mismatch',
  ],
  [
    /^(must be unicode normalized in the \w+ form|hex decoded representation must be byte aligned)$/,
    'string_pattern_mismatch',
    { isUnfit: true },
  ],
  // The rest is about schemas, references and keys.
  [/(^| )must [a-z ]{1,40} "?ref:\w|^\w+ references "?ref:/, 'value_error'],
  [
    /^(does not match (any|all) of the (allowed|required) types|matches more than one allowed type|keys failed to match pattern requirements)$/,
    'value_error',
  ],
  [
    /^(does not contain (at least one required match|\[)|must contain at least one of \[|contains (\[.*\] without its required peers|a conflict between (optional )?exclusive peers) |must not exist simultaneously with \[)/,
    'value_error',
  ],
  [
    /^(missing required peer "|conflict with forbidden peer "|cannot rename "|cannot be sorted due to |must be sorted in \w+ order by |threw an error when running |exceeds maximum recursion depth )/,
    'value_error',
  ],
  [
    /^(is invalid because (the assertion failed|"[^"]+" failed to pass the assertion test)|must be (a (buffer or a string|symbol|class|RegExp object|Joi .+)|of type \w+|an instance of "\w+"))$/,
    'value_error',
  ],
];
