import { ipVersion } from '../spelling/ip-version.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import type { IpOptions } from './ip.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

/** A prefix length. In version 4 also a netmask or its inverse, whose bits change only once. */
function isMask(mask: string, version: 4 | 6): boolean {
  if (/^(0|[1-9]\d*)$/.test(mask)) return +mask <= (version === 4 ? 32 : 128);
  if (version !== 4 || ipVersion(mask) !== 4) return false;
  const bits = mask.split('.').map((octet) => (+octet).toString(2).padStart(8, '0'));
  return /^(1*0*|0*1*)$/.test(bits.join(''));
}

/**
 * A field for an IP address with an optional prefix length or IPv4 netmask. The text is checked, but not rewritten in a
 * standard form.
 *
 * @example
 * f.validate(f.ipInterface(), '192.0.2.1/24'); // value: '192.0.2.1/24'
 */
export function ipInterface(options?: IpOptions): FieldSchema<Typed<string>, string> {
  const version = options?.version;
  checkOption([undefined, 4, 6].includes(version), 'ipInterface', 'version must be 4 or 6');
  return defineField({ kind: 'ipInterface', constraints: { version } }, options, (input, config, strict) => {
    const text = tidyIdentifier(input, config, strict);
    const [address = '', mask = '0', extra] = text.split('/');
    const found = ipVersion(address);
    const isSound = found && found === (version ?? found) && isMask(mask, found) && extra === undefined;
    return isSound ? text : new Refusal(`ip_${version ? `v${version}` : 'any'}_interface`);
  });
}
