import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as f from '../index.ts';

const leaf = (kind, more = {}) => ({ kind, required: true, nullable: false, constraints: {}, ...more });
const constraintsOf = (...pipe) => f.describe(v.pipe(...pipe)).constraints;

describe('kinds', () => {
  it.each([
    ['text', f.text(), v.string()],
    ['email', f.email(), v.pipe(v.string(), v.trim(), v.email())],
    ['number', f.number(), v.number()],
    ['integer', f.integer(), v.pipe(v.number(), v.integer())],
    ['integer', f.integer(), v.bigint()],
    ['decimal', f.decimal(), v.pipe(v.string(), v.decimal())],
    ['date', f.date(), v.pipe(v.string(), v.isoDate())],
    ['date', f.date(), v.date()],
  ])('calls a field and its plain twin %s', (kind, field, plain) => {
    expect(f.describe(field)).toStrictEqual(leaf(kind));
    expect(f.describe(plain)).toStrictEqual(leaf(kind));
  });

  it.each([
    f.choice(['a', 2]),
    v.picklist(['a', 2]),
    v.enum({ A: 'a', B: 2 }),
    v.union([v.literal('a'), v.lazy(() => v.picklist([2, 'a']))]),
  ])('lists choices (%#)', (schema) => {
    expect(f.describe(schema)).toStrictEqual(leaf('choice', { choices: ['a', 2] }));
  });

  it.each([
    ['url', f.url(), v.url()],
    ['uuid', f.uuid(), v.uuid()],
    ['time', f.time(), v.isoTime()],
    ['dateTime', f.dateTime(), v.isoTimestamp()],
    ['ip', f.ip(), v.ipv6()],
    ['mac', f.mac(), v.mac48()],
  ])('calls a field and text with an action %s', (kind, field, action) => {
    expect([f.describe(field).kind, f.describe(v.pipe(v.string(), action)).kind]).toEqual([kind, kind]);
  });

  it('keeps false and zero as choices, and drops those that an action rules out', () => {
    expect(f.describe(v.pipe(f.choice([0, 1, false]), v.notValue(1))).choices).toEqual([0, false]);
    expect(f.describe(v.union([v.literal(5n), v.null()]))).toMatchObject({ choices: ['5'], nullable: true });
  });

  it('refuses what is no schema', () => {
    expect(() => f.describe(v.object({ a: v.minLength(1) }))).toThrow(f.FormglotError);
  });
});

describe('presence', () => {
  const entries = [
    f.text(),
    f.boolean(),
    v.pipe(f.boolean(), v.value(true)),
    v.boolean(),
    f.list(f.text()),
    f.optional(f.text()),
    f.nullable(f.text()),
    f.lenient(f.integer()),
    f.lenient(f.integer(), 0),
    f.lenient(f.optional(f.integer())),
    v.nullable(v.string()),
    v.nullish(v.string()),
    v.exactOptional(v.string()),
    v.undefinedable(v.string()),
    v.nonOptional(v.optional(v.string())),
    v.fallback(v.string(), 'a'),
    v.fallback(f.text(), 'a'),
    v.lazy(() => v.optional(v.string())),
    v.unknown(),
    f.coerce(v.boolean()),
    f.coerce(v.union([v.number(), v.null()])),
    f.coerce(v.union([v.number(), v.boolean()])),
  ];

  it.each(entries)('is required exactly when validation misses it (%#)', (entry) => {
    const schema = v.object({ entry });
    expect(f.describe(schema).fields.entry.required).toBe(!f.validate(schema, {}).ok);
  });

  it('tells where null is a value', () => {
    const schemas = [f.optional(f.nullable(f.text())), v.nullish(v.string()), v.union([v.string(), v.null()])];
    expect(schemas.map((schema) => f.describe(schema).nullable)).toEqual([true, true, true]);
    expect(f.describe(f.optional(f.text())).nullable).toBe(false);
    expect(f.describe(v.nonNullable(v.nullable(v.string()))).nullable).toBe(false);
  });

  it('gives defaults as JSON', () => {
    const defaults = [
      f.optional(f.decimal(), '1.250'),
      f.optional(f.list(f.text()), () => ['a']),
      f.optional(f.nullable(f.text()), null),
      v.optional(v.boolean(), false),
      v.optional(v.bigint(), 7n),
      v.optional(v.date(), new Date(0)),
      v.optionalAsync(v.string(), () => Promise.reject(new Error('down'))),
    ].map((schema) => f.describe(schema).default);
    expect(defaults).toEqual(['1.250', ['a'], null, false, '7', '1970-01-01T00:00:00.000Z', undefined]);
  });

  it('finds the title, description and alias through wrappers', () => {
    const inner = v.pipe(f.alias(f.text(), 'nick-name'), v.title('Inner'), v.description('Shown to others'));
    expect(f.describe(v.pipe(f.optional(inner), v.title('Nickname')))).toStrictEqual(
      leaf('text', { required: false, title: 'Nickname', description: 'Shown to others', alias: 'nick-name' }),
    );
  });
});

describe('constraints', () => {
  it('gives options and actions the same names, and keeps the tighter limit', () => {
    expect(constraintsOf(f.decimal({ min: '9.5', max: 100, places: 2 }), v.minValue('10'), v.maxValue('200'))).toEqual({
      min: '10',
      max: 100,
      places: 2,
    });
    expect(constraintsOf(f.date({ min: '2026-02-01' }), v.minValue('2026-01-01'))).toEqual({ min: '2026-02-01' });
    expect(constraintsOf(v.number(), v.gtValue(0), v.ltValue(9), v.multipleOf(3))).toEqual({
      gt: 0,
      lt: 9,
      multipleOf: 3,
    });
    expect(constraintsOf(v.bigint(), v.minValue(2n ** 60n))).toEqual({ min: '1152921504606846976' });
  });

  it("orders limits as the field does, and has the field's own options", () => {
    expect(constraintsOf(f.duration(), v.maxValue('2h'), v.maxValue('90m'))).toEqual({ max: '90m' });
    expect(constraintsOf(f.uint8(), v.maxValue(999), v.minValue(1))).toEqual({ min: 1, max: 255 });
    expect(constraintsOf(f.ndarray({ dtype: 'int8', shape: [-1, 2] }))).toEqual({ dtype: 'int8', shape: [null, 2] });
    expect(f.describe(v.pipe(v.file(), v.maxSize(9), v.mimeType(['image/png', 'image/gif'])))).toEqual(
      f.describe(f.file({ maxSize: 9, accept: ['image/png', 'image/gif'] })),
    );
  });

  it('counts characters, items and keys as length', () => {
    const range = { minLength: 1, maxLength: 3 };
    expect(constraintsOf(f.text(), v.nonEmpty(), v.maxGraphemes(3))).toEqual(range);
    expect(constraintsOf(f.list(f.text()), v.minLength(1), v.maxLength(3))).toEqual(range);
    expect(constraintsOf(v.set(v.string()), v.minSize(1), v.maxSize(3))).toEqual(range);
    expect(constraintsOf(v.record(v.string(), v.string()), v.minEntries(1), v.maxEntries(3))).toEqual(range);
  });

  it('keeps every pattern', () => {
    expect(constraintsOf(v.string(), v.regex(/[a-z]/i), v.startsWith('1.')).patterns).toEqual([
      { source: '[a-z]', flags: 'i' },
      { source: '^1\\.', flags: '' },
    ]);
    expect(constraintsOf(v.string(), v.slug()).format).toBe('slug');
  });

  it('leaves out checks on a transformed value', () => {
    expect(constraintsOf(v.string(), v.trim(), v.maxLength(4), v.toNumber(), v.minValue(3))).toEqual({ maxLength: 4 });
  });
});

describe('containers', () => {
  it('describes objects with their policy for unknown keys', () => {
    const entries = { a: f.text() };
    const schemas = [v.object(entries), v.looseObject(entries), v.strictObjectAsync(entries)];
    expect(schemas.map((schema) => f.describe(schema).unknownKeys)).toEqual(['drop', 'keep', 'refuse']);
    expect(f.describe(v.objectWithRest(entries, f.number()))).toStrictEqual(
      leaf('object', { fields: { a: leaf('text') }, unknownKeys: 'keep', rest: leaf('number') }),
    );
  });

  it('describes lists, tuples, records, unions and variants', () => {
    const [text, number] = [leaf('text'), leaf('number')];
    expect(f.describe(f.list(f.text()))).toStrictEqual(leaf('list', { item: text }));
    expect(f.describe(v.tupleWithRest([f.text()], f.number()))).toStrictEqual(
      leaf('tuple', { items: [text], rest: number }),
    );
    expect(f.describe(v.record(v.string(), f.number()))).toStrictEqual(leaf('record', { keys: text, values: number }));
    expect(f.describe(f.byKey(() => f.text()))).toMatchObject({ kind: 'record', values: { kind: 'unknown' } });
    expect(f.describe(v.union([f.text(), f.number()]))).toStrictEqual(leaf('union', { options: [text, number] }));
    expect(f.describe(v.variant('by', [v.object({ by: v.literal('card') })]))).toMatchObject({
      kind: 'variant',
      key: 'by',
      options: [{ fields: { by: { choices: ['card'] } } }],
    });
  });

  it('merges an intersection of objects, and the fields that they share', () => {
    const schema = v.intersect([
      v.object({ a: v.optional(v.pipe(v.string(), v.minLength(1))), b: f.number() }),
      v.looseObject({ a: v.pipe(v.string(), v.maxLength(5)) }),
    ]);
    expect(f.describe(schema)).toStrictEqual(
      leaf('object', {
        fields: { a: leaf('text', { constraints: { minLength: 1, maxLength: 5 } }), b: leaf('number') },
        unknownKeys: 'keep',
      }),
    );
    expect(f.describe(v.intersect([v.object({}), v.record(v.string(), v.string())])).kind).toBe('intersection');
  });
});

describe('recursion', () => {
  const size = (schema) => JSON.stringify(f.describe(schema)).match(/"kind"/g).length;

  it('points back to the schema that repeats', () => {
    const Tree = v.object({ next: v.optional(v.lazy(() => Tree)) });
    const next = leaf('ref', { ref: 1, required: false });
    expect(f.describe(Tree)).toStrictEqual(leaf('object', { id: 1, unknownKeys: 'drop', fields: { next } }));
  });

  it('writes out a lazy schema that does not repeat within itself', () => {
    const Point = v.object({ x: f.number() });
    const { fields } = f.describe(v.object({ from: v.lazy(() => Point), to: v.lazy(() => Point) }));
    expect(fields.to).toStrictEqual(f.describe(Point));
  });

  it('ends where a getter builds a new schema on each call', () => {
    const tree = () => v.object({ left: v.lazy(() => tree()), right: v.lazy(() => tree()) });
    const { left } = f.describe(tree()).fields;
    expect(left.fields.right).toMatchObject({ kind: 'ref', ref: left.id });
  });

  it('tells built schemas apart by what they lead to', () => {
    const chain = (left) => (left ? v.object({ next: v.lazy(() => chain(left - 1)) }) : f.text());
    expect(f.describe(chain(3)).fields.next.fields.next.fields.next.kind).toBe('text');
  });

  it('ends where no two levels are alike', () => {
    const level = (n) => v.object({ n: v.literal(n), next: v.lazy(() => level(n + 1)) });
    expect(size(level(0))).toBeLessThan(300);
  });

  it('stays small when many schemas refer to each other', () => {
    const keys = Array.from({ length: 15 }, (_, index) => index);
    const all = keys.map(() => v.object(Object.fromEntries(keys.map((key) => [key, v.lazy(() => all[key])]))));
    expect(size(all[0])).toBe(15 * 15 + 1);
  });

  it('calls unknown what depends on the input or comes later', () => {
    const Loop = v.lazy(() => v.optional(Loop));
    const schemas = [
      v.lazy((input) => (input.length ? f.text() : f.number())),
      v.lazy((...input) => (input[0].length ? f.text() : f.number())),
      v.lazyAsync(async () => f.text()),
      Loop,
    ];
    expect(schemas.map((schema) => f.describe(schema).kind)).toEqual(Array(4).fill('unknown'));
  });
});
