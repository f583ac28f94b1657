import { createSchema, type Schema } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';

/**
 * Reads an object's entry from another key, and `dump` writes it back there. The entry's own key is read too, since a
 * form and an output use that one; problems are always at the own key.
 *
 * @example
 * v.object({ instanceId: f.alias(f.text(), 'instance-id') });
 */
export function alias<TSchema extends Schema>(schema: TSchema, wireName: string): TSchema {
  if (typeof wireName !== 'string') throw new FormglotError('invalid_option', 'alias() needs the name on the wire');
  return createSchema({ ...schema, alias: wireName });
}
