import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { inspect } from '../describe/inspect.ts';
import * as f from '../index.ts';
import { found, summarize } from '../testing/found.ts';

const de = { locale: 'de' };
const read = (schema, input, options) => found(f.coerce(schema), input, options);
/** What an object gives for one entry: its value under the key `a`, or its problems. */
const entry = (schema, input, options) => found(f.coerce(v.object({ a: schema }), options), { a: input });
const warningsOf = (result) => result.warnings.map(({ field, code }) => `${field} ${code}`);

describe('leaves', () => {
  it.each([
    [v.string(), ' a ', 'a'],
    [v.string(), 12.5, '12.5'],
    [v.string(), '  ', ''],
    [v.number(), '1.234,5', 1234.5],
    [v.number(), Infinity, Infinity],
    [v.bigint(), '9.007.199.254.740.993', 9007199254740993n],
    [v.bigint(), 4, 4n],
    [v.boolean(), 'on', true],
    [v.boolean(), '', false],
    [v.date(), '4. März 2026', new Date('2026-03-04T00:00Z')],
    [v.date(), '2026-03-04T21:05:00+02:00', new Date('2026-03-04T19:05Z')],
    [v.date(), new Date(5), new Date(5)],
    [v.literal(90), '90,0', 90],
    [v.literal(true), 'yes', true],
    [v.literal(''), ' ', ''],
    [v.picklist(['Red', 'Blue']), ' red', 'Red'],
    [v.picklist([1n, 2n]), '2', 2n],
    [v.enum({ Low: 1, High: 2 }), '2', 2],
  ])('reads input as a field does (%#)', (schema, input, output) => {
    expect(read(schema, input, de)).toEqual(output);
    expect(v.parse(f.coerce(schema), input, { lang: 'de' })).toEqual(output);
  });

  it.each([
    [v.string(), null, 'missing'],
    [v.string(), true, 'string_type'],
    [v.number(), 'abc', 'float_parsing'],
    [v.number(), ' ', 'missing'],
    [v.number(), Number.NaN, 'missing'],
    [v.pipe(v.number(), v.integer()), '9007199254740993', 'int_parsing_size'],
    [v.bigint(), '1.5', 'int_parsing'],
    [v.bigint(), 2 ** 60, 'int_parsing_size'],
    [v.boolean(), 'maybe', 'bool_parsing'],
    [v.date(), '2026-02-30', 'date_parsing'],
    [v.date(), '2026-02-30T10:00Z', 'date_parsing'],
    [v.date(), '2026-03-04T21:05', 'date_parsing'],
    [v.literal(true), undefined, 'must_accept'],
    [v.picklist(['MB', 'Mb']), 'mb', 'literal_error'],
    [v.picklist([]), 'a', 'literal_error'],
  ])('refuses with the reason (%#)', (schema, input, code) => {
    expect(read(schema, input)).toEqual([code]);
  });

  it('takes 19.99 as a multiple of 0.01', () => {
    const price = f.coerce(v.pipe(v.number(), v.multipleOf(0.01)));
    expect(found(price, '19.99')).toBe(19.99);
    expect(v.parse(price, '19.99')).toBe(19.99);
    expect(found(price, '19.999')).toEqual(['multiple_of']);
    expect(v.is(price, 19.999)).toBe(false);
  });

  it('gives a form the traits of a field', () => {
    const { entries } = f.coerce(v.object({ price: v.optional(v.number()), day: v.date(), size: v.picklist([1, 2]) }));
    expect(inspect(entries.price).core.field.spelling.write(1.5, 'de')).toBe('1,5');
    expect(entries.day.field.spelling.read('4.3.2026', 'de')).toBe('2026-03-04');
    expect(entries.size.field.choices).toEqual([1, 2]);
  });

  it('keeps messages', () => {
    const schema = f.coerce(v.pipe(v.number('A number'), v.minValue(2, 'Two or more')));
    expect(f.validate(schema, 'x').problems).toMatchObject([{ code: 'float_parsing', text: 'A number' }]);
    expect(f.validate(schema, '1').problems[0].text).toBe('Two or more');
    expect(v.safeParse(f.coerce(v.number()), 'x').issues[0].message).toMatch(/Expected number/);
    expect(f.validate(f.coerce(v.array(v.string(), 'A list')), null).problems[0].text).toBe('A list');
  });

  it('leaves alone a schema that gets the output of a transformation', () => {
    expect(read(v.pipe(v.string(), v.parseJson(), v.number()), ' "1.234" ', de)).toEqual(['float_type']);
  });
});

describe('blanks', () => {
  it.each([null, '', '  ', Number.NaN, undefined])('makes %o absent, or the default', (blank) => {
    for (const optional of [v.optional, v.exactOptional, v.undefinedable]) {
      expect(entry(optional(v.number()), blank)).toStrictEqual({});
      expect(entry(optional(v.number(), 3), blank)).toEqual({ a: 3 });
    }
    expect(entry(v.optional(v.boolean(), true), blank)).toEqual({ a: true });
    expect(entry(v.nullable(v.number()), blank)).toEqual({ a: null });
    expect(entry(v.union([v.number(), v.null()]), blank)).toEqual({ a: null });
    expect(entry(v.nonOptional(v.optional(v.number())), blank)).toEqual(['a missing']);
  });

  it('keeps a null that has a meaning', () => {
    const schemas = [
      v.nullish(v.number()),
      v.optional(v.nullable(v.number()), 3),
      v.nullable(v.optional(v.number(), 3)),
      v.optional(v.union([v.number(), v.null()])),
    ];
    expect(schemas.map((schema) => entry(schema, null).a)).toEqual([null, null, null, null]);
    expect(schemas.map((schema) => entry(schema, '').a)).toEqual([undefined, 3, 3, undefined]);
  });

  it('never gives undefined for v.exactOptional', () => {
    const schema = f.coerce(v.object({ a: v.exactOptional(v.number()) }));
    expect(v.parse(schema, { a: '' })).toStrictEqual({});
    expect(found(schema, {}, { strict: true })).toStrictEqual({});
  });
});

describe('options', () => {
  it('switches each behaviour', () => {
    expect(entry(v.string(), 5, { numbersToText: false })).toEqual(['a string_type']);
    expect(entry(v.picklist(['5']), 5, { numbersToText: false })).toEqual(['a literal_error']);
    expect(entry(v.string(), ' a ', { trim: false })).toEqual({ a: ' a ' });
    expect(entry(v.picklist(['a']), ' a ', { trim: false })).toEqual(['a literal_error']);
    expect(entry(v.optional(v.string(), 'x'), '', { blankToDefault: false })).toEqual({ a: '' });
    expect(entry(v.optional(v.number(), 3), null, { blankToDefault: false })).toEqual(['a missing']);
    expect(entry(v.boolean(), '', { blankToDefault: false })).toEqual(['a missing']);
    expect(entry(v.fallback(v.number(), 3), 'x', { invalidToFallback: false })).toEqual(['a float_parsing']);
  });

  it('refuses an option that it does not know', () => {
    expect(() => f.coerce(v.string(), { trimming: false })).toThrow(/trimming is no option/);
    expect(() => f.coerce(v.string(), { trim: 'no' })).toThrow(f.FormglotError);
    expect(() => f.coerce(v.trim())).toThrow(f.FormglotError);
  });

  it('forgives a bad optional value only when asked', () => {
    const Row = v.object({ a: v.optional(v.number(), 1), b: f.optional(f.integer()), c: v.nullable(v.number()) });
    const input = [{ a: 'x', b: 'x', c: 'x' }];
    const problems = ['0.a float_parsing', '0.b int_parsing', '0.c float_parsing'];
    const schema = f.coerce(v.array(Row), { invalidToFallback: true });
    expect(read(v.array(Row), input)).toEqual(problems);
    expect(found(schema, input)).toStrictEqual([{ a: 1, c: null }]);
    expect(warningsOf(f.validate(schema, input))).toEqual(problems);
    expect(f.validate(schema, input, { strict: true }).ok).toBe(false);
    expect(entry(v.number(), 'x', { invalidToFallback: true })).toEqual(['a float_parsing']);
  });

  it("lets a field's own setting, and an inner coerce, win", () => {
    expect(entry(f.text({ trim: false }), ' a ')).toEqual({ a: ' a ' });
    expect(entry(f.number({ strict: true }), '1')).toEqual(['a float_type']);
    expect(entry(f.list(v.number(), { strict: true }), '1')).toEqual(['a list_type']);
    expect(entry(f.lenient(v.optional(v.number()), 5), 'x', { invalidToFallback: true })).toEqual({ a: 5 });
    const inner = f.coerce(v.object({ b: v.string(), c: v.optional(v.number()) }), { trim: false });
    expect(entry(inner, { b: ' a ' })).toEqual({ a: { b: ' a ' } });
    expect(entry(inner, { b: '', c: 'x' }, { invalidToFallback: true })).toEqual(['a.c float_parsing']);
    expect(entry(v.partial(inner), { b: null })).toEqual({ a: {} });
  });
});

describe('wrappers', () => {
  it('converts before it falls back, and warns when it does', () => {
    const schema = f.coerce(v.object({ a: v.fallback(v.pipe(v.number(), v.minValue(1)), 7) }));
    expect(found(schema, { a: '2' })).toEqual({ a: 2 });
    expect(f.validate(schema, { a: '0' })).toMatchObject({
      value: { a: 7 },
      warnings: [{ code: 'greater_than_equal' }],
    });
    expect(f.validate(schema, {})).toEqual({ ok: true, value: { a: 7 }, warnings: [] });
    expect(v.parse(schema, {})).toEqual({ a: 7 });
    expect(found(schema, { a: '2' }, { strict: true })).toEqual({ a: 7 });
    expect(entry(v.fallback(v.boolean(), true), undefined)).toEqual({ a: true });
    expect(entry(v.fallback(v.object({ b: v.number() }), { b: 0 }), { b: '4' })).toEqual({ a: { b: 4 } });
  });

  it('hands a fallback its issues, and waits for an async one', async () => {
    const counting = v.fallback(v.number(), (dataset) => dataset.issues.length);
    expect(read(counting, 'x')).toBe(1);
    const schema = f.coerce(v.fallbackAsync(v.number(), async () => 9));
    expect(await v.parseAsync(schema, 'x')).toBe(9);
    expect(await v.parseAsync(schema, '3')).toBe(3);
  });

  it('converts a leaf in v.message, v.config or v.cache', () => {
    const schema = f.coerce(v.message(v.optional(v.pipe(v.number(), v.minValue(2))), (issue) => `No: ${issue.type}`));
    expect(found(schema, '2,5', de)).toBe(2.5);
    expect(found(schema, '')).toBeUndefined();
    expect(f.validate(schema, '1').problems[0].text).toBe('No: min_value');
    expect(f.validate(schema, 'x').problems[0].text).toBe('No: number');
    expect(f.describe(schema)).toMatchObject({ kind: 'number', required: false, constraints: { min: 2 } });
    const early = v.config(v.pipe(v.string(), v.minLength(3), v.email()), { abortPipeEarly: true });
    expect(read(early, 12)).toEqual(['string_too_short']);
    expect(read(v.cache(v.number()), '4')).toBe(4);
  });

  it('works around v.message, and inside it', () => {
    const Point = v.object({ x: v.number() });
    expect(f.validate(f.coerce(v.message(Point, 'No')), { x: 'one' }).problems[0].text).toBe('No');
    expect(found(f.coerce(v.message(Point, 'No')), { x: '1' })).toEqual({ x: 1 });
    expect(found(v.message(f.coerce(Point), 'No'), { x: '1' })).toEqual({ x: 1 });
  });
});

describe('containers', () => {
  const n = v.number();

  it.each([
    [v.strictObject({ a: n }), { a: '1' }, { a: 1 }],
    [v.looseObject({ a: n }), { a: '1', b: '2' }, { a: 1, b: '2' }],
    [v.objectWithRest({ a: n }, v.boolean()), { a: '1', b: 'no' }, { a: 1, b: false }],
    [v.array(n), ['1', 2], [1, 2]],
    [v.array(v.object({ a: n })), { a: '1' }, [{ a: 1 }]],
    [v.tupleWithRest([v.string()], n), [1, '2'], ['1', 2]],
    [v.record(v.string(), n), { ' k': '1' }, { ' k': 1 }],
    [v.set(n), ['1', 1], new Set([1])],
    [v.set(n), '1', new Set([1])],
    [v.map(n, n), { 1: '2' }, new Map([[1, 2]])],
    [v.intersect([v.object({ a: n }), v.object({ b: n })]), { a: '1', b: '2' }, { a: 1, b: 2 }],
    [f.list(f.optional(n, 4)), ['1', ''], [1, 4]],
    [f.nullable(f.lenient(n, 0)), '1', 1],
    [f.wrap(n, (value, handler) => handler(value) + 1), '1', 2],
    [v.optional(f.file({ multiple: true })), [], undefined],
    [f.byKey((key) => (key === 'a' ? n : v.string())), { a: '1', b: 2 }, { a: 1, b: '2' }],
  ])('goes through %#', (schema, input, output) => {
    expect(read(schema, input)).toEqual(output);
    expect(v.parse(f.coerce(schema), input)).toEqual(output);
  });

  it('keeps aliases and rules', () => {
    const schema = v.pipe(
      v.object({ low: f.alias(v.pipe(n, v.minValue(0)), 'lo'), high: f.alias(v.optional(n, 5), 'hi') }),
      f.rule(['low', 'high'], (range) => range.low < range.high, { at: 'high', code: 'order' }),
    );
    expect(read(schema, { lo: '9', hi: '10' })).toEqual({ low: 9, high: 10 });
    expect(read(schema, { lo: '9', hi: '' })).toEqual(['high order']);
  });

  it('prefers the exact branch of a union', () => {
    const schema = f.coerce(v.union([v.string(), n, v.array(n)]));
    expect([5, '5', [5], ['5']].map((input) => v.parse(schema, input))).toEqual([5, '5', [5], [5]]);
    expect(read(v.union([v.array(n), v.literal('all')]), '5')).toEqual([5]);
    expect(read(v.union([n, v.boolean()]), '')).toEqual(['missing']);
  });

  it('does not guess between the literals of a union', () => {
    const unit = v.union([v.literal('MB'), v.literal('Mb'), v.literal('kB')]);
    expect([' Mb', 'KB', 'mb'].map((input) => read(unit, input))).toEqual(['Mb', 'kB', ['literal_error']]);
  });

  it.each([
    ['card', 'cash', ' CASH '],
    [1, 1000, '1.000'],
    [true, false, 'off'],
  ])('keeps a variant with the tags %o and %o working', (first, second, typed) => {
    const schema = f.coerce(
      v.variant('by', [
        v.object({ by: v.literal(first) }),
        v.pipe(v.object({ by: v.literal(second), n }), v.readonly()),
      ]),
    );
    expect(found(schema, { by: typed, n: '1,5' }, de)).toEqual({ by: second, n: 1.5 });
    expect(v.parse(schema, { by: typed, n: '1,5' }, { lang: 'de' })).toEqual({ by: second, n: 1.5 });
    expect(found(schema, { by: typed, n: 'x' }, de)).toEqual(['n float_parsing']);
    expect(found(schema, { by: 'other' })).toEqual(['by literal_error']);
    expect(found(schema, {})).toEqual(['by missing']);
  });

  it('never forgives a tag', () => {
    const variant = v.variant('by', [v.object({ by: v.optional(v.literal(1)) }), v.object({ by: v.literal(2), n })]);
    expect(found(f.coerce(variant, { invalidToFallback: true }), { by: '2', n: 'x' })).toEqual(['n float_parsing']);
  });

  it('follows recursion with stable nodes', () => {
    const Tree = v.object({ n, children: v.optional(v.array(v.lazy(() => Tree))) });
    const schema = f.coerce(Tree);
    expect(found(schema, { n: '1', children: { n: '2', children: '' } })).toEqual({ n: 1, children: [{ n: 2 }] });
    expect(schema.entries.children.wrapped.item.getter()).toBe(schema);
    const Own = f.coerce(v.object({ n, next: v.optional(v.lazy(() => Own)) }));
    expect(Own.entries.next.wrapped.getter()).toBe(Own);
  });

  it('does not put a value in a list for ever', () => {
    const Nested = v.union([v.array(v.lazy(() => Nested)), n]);
    expect(read(Nested, ['1', ['2']])).toEqual([1, [2]]);
    expect(read(Nested, 'x')).toHaveLength(1);
    expect(read(Nested, 'x')).not.toEqual(['recursion_loop']);
  });

  it('goes through async schemas, and runs each check once', async () => {
    const asked = [];
    const checked = v.pipeAsync(
      n,
      v.checkAsync(async (value) => asked.push(value) && value < 9),
    );
    const schema = f.coerce(
      v.objectAsync({
        list: v.arrayAsync(checked),
        set: v.setAsync(checked),
        late: v.lazyAsync(async () => v.unionAsync([checked, v.null()])),
        given: v.optionalAsync(n, async () => 4),
        bad: v.optionalAsync(checked),
      }),
      { invalidToFallback: true },
    );
    const result = await f.validateAsync(schema, { list: '1', set: ['2'], late: '3', given: '', bad: '9' });
    expect(summarize(result)).toEqual({ list: [1], set: new Set([2]), late: 3, given: 4 });
    expect(asked.sort()).toEqual([1, 2, 3, 9]);
  });
});

describe('the schema as a whole', () => {
  const build = () =>
    v.object({
      name: v.pipe(v.string(), v.maxLength(3), v.title('Name')),
      count: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0)), 1),
      tags: v.nullish(v.array(v.picklist(['a', 'b']))),
      either: v.optional(v.union([v.number(), v.string(), v.boolean()])),
      level: v.fallback(v.number(), 0),
      pay: v.optional(v.variant('by', [v.object({ by: v.literal(1) }), v.object({ by: v.literal('a') })])),
    });
  const leaf = fc.constantFrom(null, '', ' a ', 'a', '1', 'true', 0, 1, 1.5, -1, true, false);
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.record({ by: leaf }));
  const keys = Object.keys(build().entries);
  const inputs = fc
    .tuple(fc.constantFrom(...keys), value, fc.constantFrom(...keys), value)
    .map(([first, a, second, b]) => ({ name: 'n', [first]: a, [second]: b }));
  const runs = { seed: 4, numRuns: 2000 };

  it('is the plain schema when strict', () => {
    const [plain, coerced] = [build(), f.coerce(build(), { invalidToFallback: true })];
    const strict = { strict: true };
    fc.assert(
      fc.property(inputs, (input) => {
        expect(f.validate(coerced, input, strict)).toEqual(f.validate(plain, input, strict));
      }),
      runs,
    );
  });

  it('gives only what the plain schema takes unchanged, the same under v.parse', () => {
    const [plain, coerced] = [build(), f.coerce(build())];
    let passed = 0;
    fc.assert(
      fc.property(inputs, (input) => {
        const result = f.validate(coerced, input);
        expect(v.is(coerced, input)).toBe(result.ok);
        if (!result.ok) return;
        passed++;
        expect(v.parse(plain, result.value)).toEqual(result.value);
        expect(v.parse(coerced, input)).toEqual(result.value);
      }),
      runs,
    );
    expect(passed).toBeGreaterThan(200);
  });

  it('never changes the schema that it is given', () => {
    const freeze = (part) => {
      if (part && typeof part === 'object') Object.values(Object.freeze(part)).forEach(freeze);
      return part;
    };
    const plain = freeze(build());
    expect(read(plain, { name: 1 })).toEqual({ name: '1', count: 1, level: 0 });
    expect(found(plain, { name: 1 })).toEqual(['name string_type']);
  });

  it('keeps its shape', () => {
    const [plain, coerced] = [build(), f.coerce(build())];
    expect(f.describe(coerced)).toEqual(f.describe(plain));
    expect(coerced.entries.name.pipe.slice(1).map(({ type }) => type)).toEqual(['max_length', 'title']);
    expect(v.getDefaults(coerced).count).toBe(1);
    expect(v.parse(v.pick(coerced, ['count']), { count: '2' })).toEqual({ count: 2 });
    expect(coerced['~standard'].validate({ name: 1 }).value.name).toBe('1');
  });
});
