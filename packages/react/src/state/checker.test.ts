import * as f from '@formglot/schema';
import { createContext, toResult } from '@formglot/schema/validate.ts';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { createChecker } from './checker.ts';
import { withValue } from './snapshot.ts';

const Formglot = v.pipe(
  v.object({
    a: f.optional(f.integer(), 1),
    b: f.lenient(f.optional(f.integer())),
    rows: v.pipe(
      f.list(
        v.pipe(
          v.object({ a: f.integer(), b: f.text() }),
          f.rule(['a'], (row) => row.a !== 2, { at: 'b' }),
        ),
      ),
      v.maxLength(2),
    ),
    map: f.byKey((key) => (key === 'c' ? undefined : f.number())),
  }),
  f.rule(['a', 'rows.0.a'], (o) => o.a !== o.rows[0]?.a, { at: 'a', code: 'same' }),
);
const Plain = v.pipe(
  v.strictObject({
    a: v.exactOptional(v.union([v.number(), v.literal('x')])),
    b: v.any(),
    rows: v.pipe(
      v.array(
        v.variant('a', [
          v.object({ a: v.literal(1), b: v.string() }),
          v.object({ a: v.literal(2), b: v.fallback(v.number(), 0) }),
        ]),
      ),
      v.checkItems((row, index, rows) => rows.findIndex(({ b }) => b === row.b) === index),
    ),
    map: v.intersect([
      v.record(v.pipe(v.string(), v.notValue('c')), v.nullish(v.unknown())),
      v.looseObject({ a: v.optional(v.number()) }),
    ]),
  }),
  v.forward(
    v.partialCheck([['a'], ['b']], (o) => o.a !== o.b),
    ['b'],
  ),
  v.check((o) => o.rows.length !== o.a),
  v.transform((o) => ({ ...o, count: o.rows.length })),
  v.check((o) => o.count !== o.b),
);

const key = fc.constantFrom('a', 'b', 'c');
const row = fc.nat(3);
const path = fc.oneof(
  fc.tuple(fc.constantFrom('a', 'b')),
  fc.tuple(fc.constant('rows'), row, key),
  fc.tuple(fc.constant('map'), key),
);
const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constant('set'), path, fc.constantFrom(1, 1, 2, 2, '2', 'x', '', null, undefined)),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('delete'), path) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('remove', 'move'), row) },
);
const EDITS = {
  set: (values, at, value) => (at[1] > values.rows.length ? values : withValue(values, at, value)),
  delete(values, at) {
    const parent = at.slice(0, -1).reduce((part, name) => part?.[name], values);
    return parent
      ? withValue(
          values,
          at.slice(0, -1),
          Object.fromEntries(Object.entries(parent).filter(([name]) => name !== at.at(-1))),
        )
      : values;
  },
  remove: (values, index) => ({ ...values, rows: values.rows.filter((_, at) => at !== index) }),
  move: (values, index) => ({ ...values, rows: [...values.rows.slice(index), ...values.rows.slice(0, index)] }),
};

const byField = (problems) => problems.map((problem) => JSON.stringify(problem)).sort();

test.each([
  ['Formglot', Formglot],
  ['plain valibot', Plain],
])('the incremental result always equals a full validation: %s', (_, schema) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(edit, { minLength: 10, maxLength: 30 }), (edits) => {
      const reported = new Map();
      const changed = new Set();
      const checker = createChecker((field) => changed.add(field));
      let values = { a: 3, b: 4, rows: [{ a: 1, b: 'x' }], map: {} };
      for (const [name, ...args] of edits) {
        values = EDITS[name](values, ...args);
        const context = createContext();
        const full = f.validate(schema, values);
        expect(toResult(checker.update(schema, values, context), context)).toEqual(full);
        // Only the fields that were reported as changed are read, as the store does.
        for (const field of changed)
          reported.set(field, checker.problems.get(field)?.map(({ problem }) => problem) ?? []);
        changed.clear();
        expect(byField([...reported.values()].flat())).toEqual(byField(full.problems ?? []));
        outcomes.add(full.ok);
      }
    }),
    { seed: 11, numRuns: 400 },
  );
  expect(outcomes.size).toBe(2);
});

test('an edit checks only its own field and the rules that read it, and a move checks no row', () => {
  const ran = [];
  const counted = (name) => () => !!ran.push(name);
  const field = (name) => v.pipe(f.integer(), v.check(counted(name)));
  const Row = v.pipe(
    v.object({ a: field('a'), b: field('b') }),
    f.rule(['a'], counted('reads a')),
    f.rule(['b'], counted('reads b')),
  );
  const schema = v.pipe(v.object({ c: field('c'), rows: f.list(Row) }), f.rule(['c'], counted('reads c')));
  const checker = createChecker(() => {});
  const after = (values) => {
    ran.length = 0;
    checker.update(schema, values, createContext());
    return [...ran];
  };
  const start = { c: 1, rows: Array.from({ length: 100 }, (_, a) => ({ a, b: 1 })) };
  expect(after(start)).toHaveLength(402);
  const edited = withValue(start, ['rows', 50, 'b'], 2);
  expect(after(edited)).toEqual(['b', 'reads b']);
  expect(after({ ...edited, rows: edited.rows.toReversed().slice(1) })).toEqual([]);
});
