/** By our code, the keys of pydantic's `ctx` that have another name among its parameters. Any other key keeps its name. */
export const PYDANTIC_PARAMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  string_too_short: { limit_value: 'min_length' },
  string_too_long: { limit_value: 'max_length' },
  too_short: { limit_value: 'min_length' },
  too_long: { limit_value: 'max_length' },
  list_length: { expected_length: 'length' },
  greater_than: { limit_value: 'gt' },
  greater_than_equal: { limit_value: 'ge' },
  less_than: { limit_value: 'lt' },
  less_than_equal: { limit_value: 'le' },
  literal_error: { permitted: 'expected', allowed_values: 'expected', expected_tags: 'expected' },
  enum: { enum_values: 'expected' },
  url_scheme: { allowed_schemes: 'expected_schemes' },
  uuid_version: { required_version: 'expected_version' },
};
