import { readBoolean } from '../spelling/read-boolean.ts';
import {
  defineField,
  type FieldOptions,
  type FieldReader,
  type FieldSchema,
  Refusal,
  type Typed,
} from './define-field.ts';

export const readBool: FieldReader<boolean> = (input, _, strict) => {
  if (typeof input === 'boolean') return input;
  if (strict || (typeof input !== 'string' && typeof input !== 'number')) return new Refusal('bool_type');
  return readBoolean(input) ?? new Refusal('bool_parsing');
};

/**
 * A field for yes or no. It also reads `on`, `off`, `yes`, `no`, `1`, `0` and the like. Blank input is `false`, because
 * an unticked checkbox sends nothing.
 *
 * @example
 * f.validate(f.boolean(), 'on'); // value: true
 * v.pipe(f.boolean(), v.value(true)); // a box that must be ticked
 */
export function boolean(options?: FieldOptions): FieldSchema<Typed<boolean | number>, boolean> {
  return defineField({ kind: 'boolean', whenBlank: false }, options, readBool);
}
