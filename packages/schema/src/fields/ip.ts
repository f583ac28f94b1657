import { ipVersion } from '../spelling/ip-version.ts';
import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

export interface IpOptions extends FieldOptions {
  /** Either, unless set. */
  readonly version?: 4 | 6;
}

/** An IP address, spelled as it was given. */
export function ip(options?: IpOptions): FieldSchema<Typed<string>, string> {
  const version = options?.version;
  checkOption([undefined, 4, 6].includes(version), 'ip', 'version must be 4 or 6');
  return defineField({ kind: 'ip', constraints: { version } }, options, (input, config, strict) => {
    const text = tidyIdentifier(input, config, strict);
    const found = ipVersion(text);
    return found && found === (version ?? found) ? text : new Refusal(`ip_${version ? `v${version}` : 'any'}_address`);
  });
}
