import * as f from 'formglot/schema';
import * as v from 'valibot';

export const KEYS = ['name', 'email', 'count', 'price'];

const VALID = { name: 'Mira', email: 'mira@example.com', count: '3', price: '19.5' };
const INVALID = { name: 'Mira', email: 'mira', count: '0', price: 'x' };

/** Four fields to a row. In an invalid row, all but the name are wrong. */
export function valuesFor(fields, isInvalid) {
  return { rows: Array.from({ length: fields / KEYS.length }, () => ({ ...(isInvalid ? INVALID : VALID) })) };
}

export const formglotSchema = v.object({
  rows: f.list(
    v.object({
      name: v.pipe(f.text(), v.minLength(2)),
      email: f.email(),
      count: v.pipe(f.integer(), v.minValue(1)),
      price: v.pipe(f.number(), v.gtValue(0)),
    }),
  ),
});

const text = [v.string(), v.trim(), v.nonEmpty()];

/** The same conversions and checks in plain valibot, for the peers. */
export const plainSchema = v.object({
  rows: v.array(
    v.object({
      name: v.pipe(...text, v.minLength(2)),
      email: v.pipe(...text, v.email()),
      count: v.pipe(...text, v.toNumber(), v.safeInteger(), v.minValue(1)),
      price: v.pipe(...text, v.toNumber(), v.finite(), v.gtValue(0)),
    }),
  ),
});
