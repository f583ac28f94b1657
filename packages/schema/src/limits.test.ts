import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { defineField } from './fields/define-field.ts';
import * as f from './index.ts';
import { found } from './testing/found.ts';

const Tree = v.lazy(() => v.object({ left: f.optional(Tree), right: f.optional(Tree) }));
const nest = (depth, make, leaf = {}) => Array.from({ length: depth }).reduce(make, leaf);

test('nesting is limited, and so is cyclic input', () => {
  const chain = (depth) => nest(depth - 1, (left) => ({ left }));
  expect(f.validate(Tree, chain(128)).ok).toBe(true);
  expect(found(Tree, chain(129))).toEqual(['recursion_loop']);
  expect(f.validate(Tree, chain(200), { limits: { depth: 200 } }).ok).toBe(true);
  const cycle = {};
  Object.assign(cycle, { left: cycle, right: cycle });
  expect(found(Tree, cycle)).toEqual(['recursion_loop']);
});

test('input that shares its parts cannot multiply the work', () => {
  expect(
    found(
      Tree,
      nest(60, (part) => ({ left: part, right: part })),
      { limits: { groups: 1000 } },
    ),
  ).toEqual(['payload_too_large']);
});

test('a recursive union checks each level once for each branch', () => {
  const check = vi.fn(() => true);
  const branch = (tag) =>
    v.object({ next: f.optional(v.lazy(() => Step)), tag: v.literal(tag), n: v.pipe(f.integer(), v.check(check)) });
  const Step = v.union([branch('a'), branch('b')]);
  expect(
    f.validate(
      Step,
      nest(50, (next) => ({ next, tag: 'b', n: 1 }), null),
    ).ok,
  ).toBe(true);
  expect(check).toHaveBeenCalledTimes(100);
});

test('lists, records, keys and spellings have a longest length', () => {
  const limits = { items: 2, spelling: 5 };
  expect(found(f.list(f.integer()), [1, 2], { limits })).toEqual([1, 2]);
  expect(found(f.list(f.integer()), [1, 2, 3], { limits })).toEqual(['too_long']);
  expect(found(v.record(v.string(), v.any()), { a: 1, b: 2, c: 3 }, { limits })).toEqual(['too_long']);
  expect(found(v.record(v.string(), v.any()), { abcdef: 1 }, { limits })).toEqual(['bytes_too_long']);
  expect(f.validate(f.decimal(), '123456', { limits }).ok).toBe(false);
});

test('a result holds a limited number of problems, and says that there are more', () => {
  const limits = { problems: 2 };
  expect(found(f.list(f.integer()), ['a', 'b'], { limits })).toHaveLength(2);
  expect(found(f.list(f.integer()), ['a', 'b', 'c', 'd'], { limits })).toEqual([
    '0 int_parsing',
    '1 int_parsing',
    'too_many_problems',
  ]);
});

test('the items of all lists and the keys of all records count together', () => {
  const limits = { values: 6 };
  const Rows = f.list(f.list(f.integer()));
  expect(f.validate(Rows, Array(2).fill([1, 2]), { limits }).ok).toBe(true);
  expect(found(Rows, Array(2).fill([1, 2, 3]), { limits })).toEqual(['payload_too_large']);
  const Records = f.list(v.record(v.string(), v.any()));
  expect(found(Records, Array(2).fill({ a: 1, b: 2, c: 3 }), { limits })).toEqual(['payload_too_large']);
});

test('the limits hold in sets, maps and schemas that valibot walks itself', () => {
  const Sets = v.lazy(() => v.set(Sets));
  const Maps = v.lazy(() => v.map(v.string(), Maps));
  const Plain = v.lazy(() => v.object({ left: v.optional(Plain) }));
  const [set, map, object] = [new Set(), new Map(), {}];
  Object.assign(object, { left: object });
  expect(found(Sets, set.add(set))).toEqual(['recursion_loop']);
  expect(found(Maps, map.set('a', map))).toEqual(['recursion_loop']);
  expect(found(f.coerce(Maps), object)).toEqual(['recursion_loop']);
  expect(found(v.message(Plain, 'No'), object)).toEqual(['recursion_loop']);
  expect(found(v.set(v.number()), new Set([1, 2, 3]), { limits: { items: 2 } })).toEqual(['too_long']);
});

test('dump and roundTrip refuse what is past the limits, and describe leaves it out', () => {
  const deep = nest(200, (left) => ({ left }));
  expect(() => f.dump(v.any(), deep)).toThrow('recursion_loop');
  expect(() => f.roundTrip(v.any(), deep)).toThrow(f.ValidationError);
  expect(f.roundTrip(v.any(), deep, { limits: { depth: 201 } })).toEqual([]);
  expect(f.describe(v.optional(v.any(), deep)).default).toBeUndefined();
});

test('a limit that is undefined keeps its default, and one that is no count is refused', () => {
  const deep = nest(200, (left) => ({ left }));
  expect(found(Tree, deep, { limits: { depth: undefined } })).toEqual(['recursion_loop']);
  for (const depth of [Number.NaN, -1])
    expect(() => f.validate(Tree, {}, { limits: { depth } })).toThrow('limits.depth');
});

test("a field's default is read once in a run, and a pipe's each time", () => {
  let reads = 0;
  const counted = defineField({ kind: 'text' }, undefined, (input) => `${input}${++reads}`);
  const read = (schema) =>
    f.validate(v.array(v.object({ a: f.optional(schema, 'a') })), [{}, {}]).value.map(({ a }) => a);
  expect([read(counted), read(counted)].flat()).toEqual(['a1', 'a1', 'a2', 'a2']);
  expect(read(v.pipe(counted, v.trim()))).toEqual(['a3', 'a4']);
});
