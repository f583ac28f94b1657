import type { Inspection } from '../describe/inspect.ts';
import { spellingsOf } from './field-kind.ts';

/** A value in the field's spelling for the locale, or `undefined` if it is not in that field's wire format. */
export function spell(value: unknown, found: Inspection | undefined, type: string, locale: string): string | undefined {
  return spellingsOf(found, type).reduce<string | undefined>(
    (text, { write }) => text ?? write(value, locale),
    undefined,
  );
}

/** A wire value as an input of this type shows it. */
export function writeText(value: unknown, found: Inspection | undefined, type: string, locale: string): string {
  const day = value instanceof Date ? value.toJSON()?.slice(0, 10) : undefined;
  return spell(value, found, type, locale) ?? day ?? `${value ?? ''}`;
}
