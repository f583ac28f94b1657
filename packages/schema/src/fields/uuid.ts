import { checkOption } from './check-option.ts';
import { defineField, type FieldOptions, type FieldSchema, Refusal, type Typed } from './define-field.ts';
import { tidyIdentifier } from './tidy-identifier.ts';

/** Options of `uuid`, to accept only one version of UUID. */
export interface UuidOptions extends FieldOptions {
  /** Accept only UUIDs of this version. By default any is accepted. */
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
}

const CANONICAL = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/**
 * A field for a UUID. It also reads one without hyphens, in braces or after `urn:uuid:`, and gives it in lower case
 * with hyphens.
 *
 * @example
 * f.validate(f.uuid(), '123E4567E89B42D3A456426614174000'); // value: '123e4567-e89b-42d3-a456-426614174000'
 */
export function uuid(options?: UuidOptions): FieldSchema<Typed<string>, string> {
  const version = options?.version;
  checkOption(version === undefined || [1, 2, 3, 4, 5, 6, 7, 8].includes(version), 'uuid', 'version must be 1 to 8');
  return defineField({ kind: 'uuid', constraints: { version } }, options, (input, config, strict) => {
    if (typeof input !== 'string') return new Refusal('uuid_type');
    const id = tidyIdentifier(input, config, strict)
      .toLowerCase()
      .replace(/^(.{8})(.{4})(.{4})(.{4})(.{12})$/, '$1-$2-$3-$4-$5')
      .replace(/^urn:uuid:(.*)|^\{(.*)\}$/, '$1$2');
    if (!CANONICAL.test(id) || (strict && id !== input)) return new Refusal('uuid_parsing');
    // Only the variant of RFC 9562 has versions.
    const isOfVersion = id[14] === `${version}` && /[89ab]/.test(id.charAt(19));
    return !version || isOfVersion ? id : new Refusal('uuid_version', { expected_version: version });
  });
}
