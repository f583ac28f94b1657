import * as f from '@formglot/schema';
import { expect } from 'vitest';
import { createTranslator } from '../translator.ts';

/** Fields, and what the example in their message means. */
const FIELDS: readonly [f.Schema, unknown][] = [
  [f.integer(), 12],
  [f.number(), 1234.5],
  [f.decimal(), '1234.5'],
  [f.money({ currency: 'EUR' }), '1234.50'],
  [f.date(), '2030-12-31'],
  [f.date({ min: '2026-12-01', max: '2026-12-01' }), '2026-12-01'],
  [f.time(), '21:30'],
  [f.dateTime(), '2030-12-31T21:30'],
  [f.duration(), 'PT1H30M'],
  [f.duration({ max: '-PT1H' }), '-PT1H'],
];

/** Holds in whichever runtime calls it. */
export function expectExamplesToReadBack(locale: string): void {
  const { translate } = createTranslator();
  for (const [field, value] of FIELDS) {
    const refused = f.validate(field, '?', { locale });
    const [found] = refused.ok ? [] : refused.problems;
    const example = found && translate(found, { locale, messages: { [found.code]: '{{example}}' } }).message;
    expect(f.validate(field, example, { locale }), example).toMatchObject({ ok: true, value });
  }
}
