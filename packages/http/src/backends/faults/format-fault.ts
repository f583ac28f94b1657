import type { Fault } from '@formglot/schema';

const CODES: readonly [RegExp, string][] = [
  [/^(idn)?email/, 'email_parsing'],
  [/^ur[il](address|reference)?$/, 'url_parsing'],
  [/^[ug]uid/, 'uuid_parsing'],
  [/^(iso)?datetime$|^rfc3339/, 'datetime_parsing'],
  [/^(iso(8601)?)?date/, 'date_parsing'],
  [/^(iso|military)?time$/, 'time_parsing'],
  [/^(iso)?duration$/, 'time_delta_parsing'],
  [/^(cidr(v4)?|ipv4range)$/, 'ip_v4_network'],
  [/^(cidrv6|ipv6range)$/, 'ip_v6_network'],
  [/^ipv4/, 'ip_v4_address'],
  [/^ipv6/, 'ip_v6_address'],
  [/^ip(address)?$/, 'ip_any_address'],
  [/^mac(address)?$/, 'mac_address'],
  [/^creditcard/, 'card_number'],
  [/^json(string)?$/, 'json_invalid'],
  [/^int(32|64)$/, 'int_parsing_size'],
];

/** The fault for text that is not in a named format, however the name is spelled: `date-time`, `ISO datetime`. */
export function formatFault(format: unknown): Fault {
  const name = `${format}`.toLowerCase().replace(/[^a-z\d]/g, '');
  const code = CODES.find(([names]) => names.test(name))?.[1];
  return code ? { code } : { code: 'string_pattern_mismatch', params: { format: name } };
}

/** The fault for text that does not match a regular expression, given bare or between slashes. */
export function patternFault(pattern: unknown): Fault {
  const params = typeof pattern === 'string' ? { pattern: pattern.replace(/^\/(.*)\/[a-z]*$/s, '$1') } : undefined;
  return { code: 'string_pattern_mismatch', params };
}
