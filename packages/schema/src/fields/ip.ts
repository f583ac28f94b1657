import { ipVersion } from '../spelling/ip-version.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

/** Options of `ip` and `ipInterface`, to accept only one version of IP. */
export interface IpOptions extends FieldOptions {
  /** Accept only IPv4 or only IPv6. By default both are accepted. */
  readonly version?: 4 | 6;
}

/**
 * A field for an IPv4 or IPv6 address. The address is checked, but not rewritten in a standard form.
 *
 * @example
 * f.validate(f.ip({ version: 4 }), '192.0.2.1'); // value: '192.0.2.1'
 */
export function ip(options?: IpOptions): FieldSchema<Typed<string>, string> {
  const version = options?.version;
  checkOption([undefined, 4, 6].includes(version), 'ip', 'version must be 4 or 6');
  return defineField({ kind: 'ip', constraints: { version } }, options, (input, config, strict) => {
    const text = tidyIdentifier(input, config, strict);
    const found = ipVersion(text);
    return found && found === (version ?? found) ? text : new Refusal(`ip_${version ? `v${version}` : 'any'}_address`);
  });
}
