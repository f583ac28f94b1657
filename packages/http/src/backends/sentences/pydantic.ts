import type { StockSentences } from '../field-map/read-stock-sentence.ts';

/** The sentences of pydantic 2 and 1, for bodies that leave out the error's `type`, as Litestar's do. */
export const PYDANTIC: StockSentences = [
  [/^(Value error|Assertion failed), (?<own>.+)/, 'value_error'],
  [
    /^([Ff]ield required|none is not an allowed value|Missing required ((keyword|positional) only )?argument)$/,
    'missing',
  ],
  [
    /^(Extra inputs are not permitted|extra fields not permitted|Input should be (None|null)|Unexpected (keyword|positional) argument)$/,
    'extra_forbidden',
  ],
  [/^(String should have|ensure this value has) at least (?<limit>\d+) characters?$/, 'string_too_short'],
  [/^((String|URL) should have|ensure this value has) at most (?<limit>\d+) characters?$/, 'string_too_long'],
  // A secret is a "Value", and its characters are "items".
  [/^Value should have at least (?<limit>\d+) items? after validation, (?<jargon>not \w+)$/, 'string_too_short'],
  [/^Value should have at most (?<limit>\d+) items? after validation, (?<jargon>not \w+)$/, 'string_too_long'],
  [
    /^(\w+ should have|ensure this value has) at least (?<limit>\d+) items?(?<jargon> after validation, not \w+)?$/,
    'too_short',
  ],
  [
    /^(\w+ should have|ensure this value has) at most (?<limit>\d+) items?(?<jargon> after validation, not \w+)?$/,
    'too_long',
  ],
  [/^Data should have at least (?<limit>\d+) bytes?$/, 'bytes_too_short'],
  [/^Data should have at most (?<limit>\d+) bytes?$/, 'bytes_too_long'],
  [/^(Input should be|ensure this value is) greater than (?<limit>.+)/, 'greater_than'],
  [/^(Input should be|ensure this value is) greater than or equal to (?<limit>.+)/, 'greater_than_equal'],
  [/^(Input should be|ensure this value is) less than (?<limit>.+)/, 'less_than'],
  [/^(Input should be|ensure this value is) less than or equal to (?<limit>.+)/, 'less_than_equal'],
  [/^(Input should be|ensure this value is) a multiple of (?<limit>.+)/, 'multiple_of'],
  [/^Decimal input should have no more than (?<limit>\d+) digits? in total$/, 'decimal_max_digits'],
  [/^Decimal input should have no more than (?<limit>\d+) decimal places?$/, 'decimal_max_places'],
  [/^Decimal input should have no more than (?<limit>\d+) digits? before the decimal point$/, 'decimal_whole_digits'],
  [
    /^(String should match pattern '|string does not match regex "|Data should be valid \w+: )/,
    'string_pattern_mismatch',
    { isUnfit: true },
  ],
  [/^String should contain only (?<format>ASCII characters)$/, 'string_pattern_mismatch'],
  [/^Input should be True$/, 'must_accept'],
  [/^Input should be (?<literals>'.*'|(-?[\d.]+(, | or ))*-?[\d.]+)$/, 'literal_error'],
  [
    /^(value is not a valid enumeration member|unexpected value); permitted: (?<literals>.+)/,
    'literal_error',
    { isUnfit: true },
  ],
  [/^Input tag '(?<input>.*) does not match any of the expected tags: (?<literals>.+)/, 'literal_error'],
  [/^(Unable to extract tag using discriminator |Input should be (?=<|False$))/, 'literal_error', { isUnfit: true }],
  [/^(Input should be a valid (string|bytes)(, unable to .*)?|str type expected)$/, 'string_type'],
  [/^(Input should be|value is not) a valid integer(?<jargon>, (unable to|got a) .*)?$/, 'int_parsing'],
  [/^Unable to parse input string as an integer, exceeded maximum size$/, 'int_parsing_size'],
  [
    /^(Input should be|value is not) a (valid (number|float)|finite number)(?<jargon>, unable to .*)?$/,
    'float_parsing',
  ],
  [/^((Input should be|value is not) a valid decimal|Decimal input should be an integer, .*)$/, 'decimal_parsing'],
  [/^(Input should be a valid boolean(, unable to .*)?|value could not be parsed to a boolean)$/, 'bool_parsing'],
  [/^(Input should be|value is not) (a valid (list|tuple|set|frozenset|array)|iterable)$/, 'list_type'],
  [
    /^(Input should be (an object$|a (valid )?dictionary($| or )|a valid mapping, )|value is not a valid dict$)/,
    'dict_type',
  ],
  [/^Input should be a valid (python )?complex /, 'complex_str_parsing', { isUnfit: true }],
  // The parser's reason, after the comma, can quote the input.
  [
    /^(Input should be a valid date( or datetime| in the format YYYY-MM-DD)?(?<input>, .*)?|invalid date format)$/,
    'date_parsing',
  ],
  [/^Datetimes provided to dates should have zero time/, 'date_parsing', { isUnfit: true }],
  [/^(Input should be a valid datetime( or date)?(?<input>, .*)?|invalid datetime format)$/, 'datetime_parsing'],
  [/^(Input should be (a valid time|in a valid time format(?<input>, .*))|invalid time format)$/, 'time_parsing'],
  [/^Input should be a valid (timedelta|duration)(?<input>, .*|)$/, 'time_delta_parsing'],
  [/^(Date|Input) should be in the past$/, 'date_past'],
  [/^(Date|Input) should be in the future$/, 'date_future'],
  [/^Input should have timezone info$/, 'timezone_aware'],
  [/^Input should not have timezone info$/, 'timezone_naive'],
  [/^(value is not a valid email address(?<input>: .*)?|Input is not a valid NameEmail)$/, 'email_parsing'],
  [
    /^(Input should be a valid URL|Input violated strict URL syntax rules|URL input should be a string or URL|invalid or missing URL scheme)(?<input>, .*|)$/,
    'url_parsing',
  ],
  [/^URL scheme should be (?<literals>'.+')$/, 'url_scheme'],
  [
    /^(Input should be a valid UUID|UUID input should be a string|value is not a valid uuid)(?<input>, .*|)$/,
    'uuid_parsing',
  ],
  [/^UUID version (?<limit>\d) expected$/, 'uuid_version'],
  [/^value is not a valid IPv4 or IPv6 (address|interface|network)$/, 'ip_any_address'],
  [/^Input is not a valid (?<format>IPv[46]) (address|interface|network)$/, 'string_pattern_mismatch'],
  [/^(Invalid JSON: .* at line \d+ column \d+|JSON input should be string, .*)$/, 'json_invalid', { isUnfit: true }],
  [/^Recursion error - cyclic reference detected$/, 'recursion_loop', { isUnfit: true }],
  [
    /^(Input should be (an instance of|a subclass of) \S+|Input should be callable|(Field|Instance) is frozen|Keys should be strings|Set items should be hashable)$/,
    'value_error',
  ],
  [
    /^(Timezone offset of -?\d+ required, got|Object has no attribute|Error (extracting attribute:|iterating over object,)) /,
    'value_error',
  ],
  [
    /^(The default factory uses validated data|Invalid datetime object), |^Input should be (a string, not an instance of|the 'MISSING' sentinel)/,
    'value_error',
  ],
  [
    /^(Arguments must be (a tuple, list or a dictionary|an array or an object)|Got multiple values for argument)$/,
    'value_error',
  ],
];
