// Runs in each browser, on the built package.
import { validate } from 'formglot/schema';
import { FIELDS, type Input, type Kind, type Wire } from './fields.ts';
import { print } from './print.ts';

/** The value of a text, or `null` if it is refused. */
export interface Reading {
  readonly byValidate: Wire | null;
  /** A form reads text with the field's spelling, keeps what it cannot read, and validates that with no locale. */
  readonly byForm: Wire | null;
}

function accepted(kind: Kind, text: string, locale?: string): Wire | null {
  const result = validate(FIELDS[kind], text, { locale });
  return result.ok ? result.value : null;
}

const table = {
  print,
  read: (locale: string, inputs: readonly Input[]): Reading[] =>
    inputs.map(([kind, text]) => ({
      byValidate: accepted(kind, text, locale),
      byForm: accepted(kind, FIELDS[kind].field.spelling?.read(text, locale) ?? text),
    })),
  spell: (locale: string, values: readonly (readonly [Kind, Wire])[]): Input[] =>
    values.map(([kind, value]) => [kind, FIELDS[kind].field.spelling?.write(value, locale) ?? '']),
};

declare global {
  interface Window {
    table: typeof table;
  }
}

window.table = table;
