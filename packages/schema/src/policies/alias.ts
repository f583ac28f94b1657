import { createSchema, type Schema } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';

/**
 * Gives an object's entry a second key, for a backend that names it differently. `validate` reads either key, and
 * `dump` writes `wireName`. The output, the problems and a form's fields use the entry's own key.
 *
 * @example
 * const Machine = v.object({ instanceId: f.alias(f.text(), 'instance-id') });
 * f.validate(Machine, { 'instance-id': 'i-1' }); // value: { instanceId: 'i-1' }
 */
export function alias<TSchema extends Schema>(schema: TSchema, wireName: string): TSchema {
  if (typeof wireName !== 'string') throw new FormglotError('invalid_option', 'alias() needs the name on the wire');
  return createSchema({ ...schema, alias: wireName });
}
