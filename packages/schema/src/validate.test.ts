import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as f from './index.ts';
import { found, summarize } from './testing/found.ts';

const Order = v.pipe(
  v.object({
    name: v.pipe(f.text(), v.minLength(2)),
    note: f.optional(f.text()),
    copies: f.optional(f.integer(), 1),
    gift: f.boolean(),
    start: f.date(),
    end: f.date(),
    items: v.pipe(f.list(v.object({ price: f.decimal({ places: 2 }) })), v.minLength(2)),
  }),
  f.rule(['start', 'end'], (o) => o.start <= o.end, { at: 'end', code: 'end_before_start' }),
);
const typed = {
  name: ' Mira ',
  note: ' ',
  start: '1.3.2026',
  end: '4.3.2026',
  items: [{ price: '1.234,50' }, { price: '2' }],
};
const meant = {
  name: 'Mira',
  copies: 1,
  gift: false,
  start: '2026-03-01',
  end: '2026-03-04',
  items: [{ price: '1234.50' }, { price: '2' }],
};

test('reads a form by locale', () => {
  expect(f.validate(Order, typed, { locale: 'de' })).toStrictEqual({ ok: true, value: meant, warnings: [] });
  expect(found(Order, meant)).toStrictEqual(meant);
});

test('valibot itself runs the same schema', () => {
  expect(v.parse(Order, typed, { lang: 'de' })).toEqual(meant);
  const { issues } = v.safeParse(Order, { ...typed, end: '1.1.2026', items: [{}, { price: 'x' }] }, { lang: 'de' });
  expect(issues.map(v.getDotPath)).toEqual(['items.0.price', 'items.1.price', 'end']);
  expect(Order['~standard'].validate(meant).value).toEqual(meant);
  expect(v.parse(v.object({ a: f.optional(f.decimal(), '1.250') }), {}, { lang: 'de' })).toEqual({ a: '1.250' });
});

test("reports a rule, a list's own problem and its rows' whatever else is wrong", () => {
  const result = f.validate(Order, { start: '2026-03-04', end: '2026-03-01', items: [{ price: 'secret' }] });
  expect(summarize(result)).toEqual([
    'name missing',
    'items.0.price decimal_parsing',
    'items too_short',
    'end end_before_start',
  ]);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(JSON.stringify(result)).not.toContain('secret');
});

test('a rule waits for the fields that it reads, and not for other rules', () => {
  const check = vi.fn(() => false);
  const schema = v.pipe(
    v.object({ a: v.object({ n: f.integer(), other: f.text() }), b: f.integer() }),
    f.rule(['a.n', 'b'], check, { at: 'b', code: 'first' }),
    f.rule(['b'], () => ({ code: 'second', params: { n: 1 }, text: 'Mine' })),
  );
  expect(found(schema, { a: { n: 'x' }, b: 1 })).toEqual(['a.n int_parsing', 'a.other missing', 'second']);
  expect(found(schema, { b: 1 })).toEqual(['a missing', 'second']);
  expect(found(schema, 'text')).toEqual(['dict_type']);
  expect(check).not.toHaveBeenCalled();
  expect(found(schema, { a: { n: '1' }, b: 1 })).toEqual(['a.other missing', 'b first', 'second']);
});

describe('objects', () => {
  test('a missing key is missing at its field', () => {
    const schema = v.object({
      a: v.string(),
      b: v.any(),
      c: v.nullable(v.string()),
      d: v.optional(v.string()),
      constructor: f.text(),
    });
    expect(found(schema, {})).toEqual(['a missing', 'b missing', 'c missing', 'constructor missing']);
  });
  test('every unknown key is reported', () => {
    expect(found(v.strictObject({ a: f.text() }), { a: 'x', b: 1, 'c.d': 2 })).toEqual([
      'b extra_forbidden',
      '["c.d"] extra_forbidden',
    ]);
  });
  test('a record keeps `constructor`, and drops `__proto__`', () => {
    const value = found(v.record(v.string(), v.any()), JSON.parse('{"constructor": 1, "__proto__": {"a": 1}}'));
    expect(Object.entries(value)).toEqual([['constructor', 1]]);
    expect(value.a).toBeUndefined();
  });
});

describe('unions', () => {
  const Contact = v.union([
    v.object({ email: f.email(), name: f.text() }),
    v.object({ phone: v.pipe(f.text(), v.minLength(7)), name: f.text() }),
  ]);
  const Payment = v.variant('method', [
    v.object({ method: v.literal('card'), number: f.integer() }),
    v.object({ method: f.choice(['bank']), iban: f.text() }),
  ]);

  test.each([
    [Contact, { phone: '1' }, ['phone string_too_short', 'name missing']],
    [Contact, { email: 'x', phone: '', name: 'A' }, ['email email_parsing']],
    [v.union(Payment.options), { method: 'bank', number: 'x' }, ['iban missing']],
    [v.union([v.literal('none'), f.integer()]), 'x', ['int_parsing']],
    [v.union([v.literal('none'), f.integer()]), '', ['missing']],
    [v.union([v.string(), v.array(v.number())]), [1, 'x'], ['1 float_type']],
    [Payment, { method: 'card', number: 'x' }, ['number int_parsing']],
    [Payment, { method: ' Bank ', iban: 'DE' }, { method: 'bank', iban: 'DE' }],
    [Payment, {}, ['method missing']],
    [v.config(v.object({ c: Contact }), {}), { c: { email: 'x', name: 'A' } }, ['c.email email_parsing']],
  ])('case %#', (schema, input, expected) => {
    expect(found(schema, input)).toEqual(expected);
  });

  test('lists the choices of every branch', () => {
    expect(f.validate(v.union([v.literal('a'), v.picklist(['b', 1])]), 'x').problems[0].params).toEqual({
      expected: ['a', 'b', 1],
    });
    expect(f.validate(Payment, { method: 'x' }).problems).toEqual([
      f.problem('method', { code: 'literal_error', params: { expected: ['card', 'bank'] } }),
    ]);
  });

  test('prefers an exact match to a converted one', () => {
    expect(found(v.union([f.integer(), f.text()]), '5')).toBe('5');
    expect(found(v.union([f.text(), f.integer()]), 5)).toBe(5);
    expect(found(v.union([f.list(f.integer()), f.integer()]), '5')).toBe(5);
    expect(found(v.union([f.boolean(), f.integer()]), 1)).toBe(1);
  });
});

describe('optional', () => {
  test.each([undefined, null, '', ' \u200e ', Number.NaN])('%j is absent, or the default', (input) => {
    expect(
      found(
        v.object({ a: f.optional(f.number()), b: f.optional(f.decimal(), '1.250') }),
        { a: input, b: input },
        { locale: 'de' },
      ),
    ).toStrictEqual({ b: '1.250' });
  });
  test('a default passes through its schema, but an empty list is always allowed', () => {
    expect(found(f.optional(f.ndarray({ dtype: 'int8' }), []), null).data).toEqual(new Int8Array());
    expect(found(f.optional(v.pipe(f.list(f.text()), v.minLength(1)), []), null)).toEqual([]);
  });
  test('a group whose inputs are all blank is absent, and one with anything in it is checked', () => {
    const group = v.object({ city: f.text(), gift: f.boolean(), geo: v.object({ lat: f.number() }) });
    const blank = { city: ' ', gift: false, geo: { lat: '' } };
    expect([found(f.optional(group), blank), found(f.nullable(group), blank)]).toEqual([undefined, null]);
    for (const input of [
      {},
      { gift: false },
      { ...blank, gift: true },
      { ...blank, other: 1 },
      { ...blank, geo: { lat: '0' } },
    ]) {
      expect(found(f.optional(group), input)).toContain('city missing');
    }
    expect(found(f.optional(group), blank, { strict: true })).toContain('city missing');
  });
  test('never shares a default', () => {
    const schema = f.optional(v.any(), { tags: ['a'] });
    found(schema, null).tags.push('b');
    expect(found(schema, null)).toEqual({ tags: ['a'] });
    let count = 0;
    const counted = f.optional(f.integer(), () => ++count);
    expect([found(counted, ''), found(counted, '')]).toEqual([1, 2]);
  });
  test('a default that fails its own schema is the author’s mistake', () => {
    expect(() => f.validate(f.optional(f.integer(), 'x'), '')).toThrow(
      expect.objectContaining({ code: 'invalid_default' }),
    );
  });
});

test('a list takes one value or many, unless strict', () => {
  expect(found(f.list(f.integer()), '1')).toEqual([1]);
  expect(found(f.list(f.integer()), '')).toEqual(['missing']);
  expect(found(f.list(f.integer()), 1, { strict: true })).toEqual(['list_type']);
});

describe('async', () => {
  const Node = v.lazy(() =>
    v.objectAsync({
      name: v.pipeAsync(
        f.text(),
        v.checkAsync(async (name) => name !== 'x', 'No x'),
      ),
      next: v.optionalAsync(Node),
    }),
  );
  test('runs checks, transformations and lazily built schemas', async () => {
    expect(summarize(await f.validateAsync(Node, { name: 'a', next: { name: 'x' } }))).toEqual([
      'next.name value_error',
    ]);
    const doubled = v.pipeAsync(
      f.integer(),
      v.transformAsync(async (n) => n * 2),
      v.minValue(4),
    );
    expect(summarize(await f.validateAsync(f.list(doubled), ['1', '2']))).toEqual(['0 greater_than_equal']);
    expect(await v.parseAsync(f.list(doubled), '2')).toEqual([4]);
  });
  test('runs a transformation once, though an async check follows it', async () => {
    let count = 0;
    const stamp = v.transform((order) => Object.assign(order, { cents: order.cents * 100, stamp: ++count }));
    const schema = v.pipeAsync(
      v.object({ cents: f.integer() }),
      stamp,
      f.remote(async () => true),
    );
    expect(summarize(await f.validateAsync(schema, { cents: '2' }))).toEqual({ cents: 200, stamp: 1 });
  });
  test('validate refuses an async schema, and anything that is no schema', () => {
    expect(() => f.validate(Node, { name: 'a' })).toThrow(
      expect.objectContaining({ name: 'FormglotError', code: 'async_schema' }),
    );
    expect(() => f.validate(undefined, 1)).toThrow(expect.objectContaining({ code: 'not_a_schema' }));
    expect(() => f.validate(v.object({ a: f.text }), {})).toThrow(expect.objectContaining({ code: 'not_a_schema' }));
  });
});

test('agrees with valibot on plain schemas', () => {
  const leaves = [
    v.string(),
    v.number(),
    v.boolean(),
    v.null(),
    v.literal('a'),
    v.pipe(v.string(), v.trim(), v.minLength(1)),
    v.fallback(v.number(), 7),
  ];
  const { schema } = fc.letrec((tie) => {
    const one = (make) => tie('schema').map(make);
    const two = (make) => fc.tuple(tie('schema'), tie('schema')).map(([a, b]) => make(a, b));
    return {
      schema: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...leaves),
        one((s) => v.array(s)),
        one((s) => v.optional(s)),
        one((s) => v.nullish(s, null)),
        one((s) => v.lazy(() => s)),
        one((s) => v.config(v.looseObject({ a: s }), { abortEarly: true })),
        one((s) =>
          v.pipe(
            v.looseObject({ a: v.exactOptional(s) }),
            v.check((o) => !('b' in o)),
          ),
        ),
        two((a, b) => v.strictObject({ a, b })),
        two((a, b) => v.objectWithRest({ a }, b)),
        two((a, b) => v.union([a, b])),
        two((a, b) => v.tupleWithRest([a], b)),
        two((a, b) => v.intersect([v.object({ a }), v.object({ b })])),
      ),
    };
  });
  // Lists and objects are kept apart by their first key: valibot takes a list for an object, and `validate` does not.
  const inputsFor = (node, depth = 0) => {
    const scalar = fc.constantFrom('a', ' b ', '', 1, true, null, undefined);
    const inner = node.wrapped ?? node.getter?.();
    if (inner) return inputsFor(inner, depth);
    if (node.type === 'union') return scalar;
    const entries =
      node.entries ?? (node.options && Object.assign({}, ...node.options.map((option) => option.entries)));
    if (entries)
      return fc.oneof(
        scalar,
        fc.record(
          { b: scalar, ...Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, inputsFor(entry)])) },
          { requiredKeys: [], noNullPrototype: true },
        ),
      );
    if (node.items) return fc.tuple(inputsFor(node.items[0]), inputsFor(node.rest));
    return node.item ? fc.array(inputsFor(node.item), { maxLength: 2 }) : scalar;
  };
  let passed = 0;
  fc.assert(
    fc.property(
      schema.chain((s) => fc.tuple(fc.constant(s), inputsFor(s))),
      ([s, input]) => {
        const [ours, theirs] = [f.validate(s, input), v.safeParse(s, input)];
        expect(ours.ok).toBe(theirs.success);
        if (ours.ok) expect(ours.value).toEqual(theirs.output);
        passed += +ours.ok;
      },
    ),
    { seed: 3, numRuns: 5000 },
  );
  expect(passed).toBeGreaterThan(500);
});
