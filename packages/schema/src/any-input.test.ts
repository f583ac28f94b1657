import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from './index.ts';

const Tree = v.lazy(() => v.object({ a: f.optional(f.integer(), 1), b: f.optional(f.list(Tree)) }));
/** Names a schema by its parts, so that a failure does not print its source. */
const named = (s) => Object.assign(s, { [fc.toStringMethod]: () => JSON.stringify(f.describe(s)) });
const LEAVES = [
  f.text(),
  f.number(),
  f.decimal(),
  f.boolean(),
  f.choice([0, 'a']),
  f.date(),
  f.duration(),
  f.uint64(),
  f.complex(),
];
const { schema } = fc.letrec((tie) => {
  const one = (make) => tie('schema').map(make);
  const two = (make) => fc.tuple(tie('schema'), tie('schema')).map(([a, b]) => make(a, b));
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES, Tree, f.coerce(v.object({ a: v.optional(v.number(), 2), b: v.nullish(v.string()) }))),
      one((s) => f.list(s)),
      one((s) => f.optional(s)),
      one((s) => f.nullable(s)),
      one((s) => f.lenient(f.optional(s))),
      one((s) => f.byKey((key) => (key < 'c' ? s : undefined))),
      one((s) => f.wrap(s, (value, handler) => handler(value))),
      one((s) => v.variant('a', [v.object({ a: f.choice([0]), b: s }), v.object({ a: v.literal('a') })])),
      two((a, b) =>
        v.pipe(
          v.object({ a: f.alias(a, 'c'), b }),
          f.rule(['a'], (o) => o.a !== 0),
        ),
      ),
      // A branch that takes a blank would decide for all the others what a blank is.
      two((a, b) => v.union([f.integer(), f.text(), v.object({ a }), v.array(b)])),
    ),
  };
});
const key = fc.constantFrom('a', 'b', 'c', 'constructor', 'toString', 'valueOf', '__proto__', 'length');
const { near } = fc.letrec((tie) => ({
  near: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1.5, '0', ' a', '1,5', '', null, true, '2026-03-04', 'PT1H'),
    fc.array(tie('near'), { maxLength: 2 }),
    fc.dictionary(key, tie('near'), { maxKeys: 3 }),
  ),
}));
const json = fc
  .oneof({ weight: 3, arbitrary: near }, { weight: 1, arbitrary: fc.jsonValue() })
  .map((value) => JSON.parse(JSON.stringify(value)));

test('no JSON input makes validate throw, and validating an output changes nothing', () => {
  let passed = 0;
  fc.assert(
    fc.property(schema.map(named), json, fc.constantFrom(undefined, 'de'), (s, input, locale) => {
      const result = f.validate(s, input, { locale });
      if (!result.ok) return void expect(result.problems).not.toEqual([]);
      passed++;
      expect(f.validate(s, result.value).value).toEqual(result.value);
    }),
    { seed: 8, numRuns: 20_000 },
  );
  expect(passed).toBeGreaterThan(2000);
});
