import type { Params } from '@formglot/schema';

type Limit = number | string;
type None = Record<never, never>;

interface CodesWithParams {
  string_too_short: { min_length: number };
  string_too_long: { max_length: number };
  string_length: { length: number };
  string_pattern_mismatch: { pattern?: string; format?: string };
  string_starts_with: { part: string };
  string_ends_with: { part: string };
  string_includes: { part: string };
  string_excludes: { part: string };
  too_few_words: { min_words: number };
  too_many_words: { max_words: number };
  bytes_too_short: { min_length: number };
  bytes_too_long: { max_length: number };
  decimal_max_digits: { max_digits: number };
  decimal_max_places: { decimal_places: number };
  decimal_whole_digits: { whole_digits: number };
  money_parsing: { decimal_places?: number };
  money_currency: { currency: string };
  iban_length: { expected_length: number };
  phone_parsing: { example?: string };
  greater_than: { gt: Limit };
  greater_than_equal: { ge: Limit };
  less_than: { lt: Limit };
  less_than_equal: { le: Limit };
  multiple_of: { multiple_of: Limit };
  literal_error: { expected?: readonly (string | number | boolean)[] };
  date_parsing: { reason?: 'nonexistent' };
  datetime_parsing: { reason?: 'nonexistent' };
  url_parsing: { reason?: 'schemeless' };
  url_scheme: { expected_schemes: readonly string[] };
  uuid_version: { expected_version: number };
  too_short: { min_length: number };
  too_long: { max_length: number };
  list_length: { length: number };
  file_too_large: { max_size: number };
  file_too_small: { min_size: number };
  file_format: { accept: readonly string[] };
  rate_limited: { retry_after?: number };
}

type CodeWithoutParams =
  | 'file_lost'
  | `${'bool' | 'int' | 'float' | 'decimal' | 'date' | 'time' | 'datetime' | 'time_delta'}_${'type' | 'parsing'}`
  | `${'email' | 'url' | 'uuid'}_${'type' | 'parsing'}`
  | `${'string' | 'list' | 'dict' | 'file' | 'complex'}_type`
  | `${'date' | 'datetime'}_${'past' | 'future'}`
  | `ip_${'any' | 'v4' | 'v6'}_${'address' | 'interface' | 'network'}`
  | `timezone_${'aware' | 'naive'}`
  | ('missing' | 'value_error' | 'extra_forbidden' | 'not_allowed' | 'taken' | 'mismatch' | 'must_accept')
  | ('int_from_float' | 'int_parsing_size' | 'finite_number' | 'complex_str_parsing' | 'string_digits')
  | ('end_before_start' | 'mac_address' | 'card_number' | 'json_invalid' | 'unique_items')
  | ('percent_parsing' | 'iban_parsing' | 'iban_checksum' | 'phone_country_code' | 'phone_extension')
  | ('check_failed' | 'recursion_loop' | 'too_many_problems' | 'network_error' | 'offline' | 'timeout')
  | ('unauthorized' | 'forbidden' | 'not_found' | 'conflict' | 'payload_too_large' | 'unsupported_media_type')
  | ('session_expired' | 'unconfirmed' | 'request_refused' | 'server_error' | 'unexpected_error');

/**
 * Add your app's own codes and their parameters to this interface, so that `messages` options are typed for them.
 *
 * @example
 * declare module 'formglot/messages' {
 *   interface CustomCodes { out_of_stock: { left: number } }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface CustomCodes {}

type Codes = CodesWithParams & Record<Exclude<CodeWithoutParams, keyof CodesWithParams>, None> & CustomCodes;

/** A problem's code, such as `'missing'`: one of the built-in codes, or one that the app adds to `CustomCodes`. */
export type Code = keyof Codes;

/**
 * The wording for one code: a template such as `'At least {{min_length}}'`, or a function of the problem's parameters,
 * whose result is shown as it is.
 */
export type Message<TParams = Params> =
  string | ((params: TParams, about: { locale: string; label: string }) => string);

/**
 * Your own wording by code, for the `messages` of a form or a field.
 *
 * @example
 * const messages: Messages = { missing: 'Needed', too_long: ({ max_length }) => `Pick up to ${max_length}` };
 */
export type Messages = { readonly [TCode in Code]?: Message<Codes[TCode]> };
