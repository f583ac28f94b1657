import { expect } from 'vitest';
import { reading } from './reading.ts';

/** The reading by locale. It must also be a form's, which converts the text and then validates with no locale. */
export function readingOnBothPaths(schema, text, locale) {
  const direct = reading(schema, text, { locale });
  const held = schema.field.spelling.read(text, locale) ?? text;
  expect(reading(schema, held), `${text} in a form in ${locale}`).toEqual(direct);
  return direct;
}
