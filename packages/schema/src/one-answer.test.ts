// One schema gives one answer: under `validate`, in a form, under valibot alone, and inside any wrapper.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { evaluateRoot } from './engine/evaluate.ts';
import { walk } from './engine/outcome.ts';
import * as f from './index.ts';
import { compositions, TRANSPARENT } from './testing/compositions.ts';
import { found } from './testing/found.ts';
import { createContext, toResult } from './validate.ts';

const minifiedFile = createRequire(import.meta.url)
  .resolve('valibot')
  .replace(/index\.cjs$/, 'index.min.mjs');
const minified = await import(`data:text/javascript;base64,${readFileSync(minifiedFile).toString('base64')}`);
const RUNS = { seed: 12, numRuns: 3000 };

afterEach(() => v.deleteGlobalConfig());

const PLAIN = [
  ['string', () => v.pipe(v.string(), v.minLength(2), v.maxLength(3)), ['ab', 'abc', 'abcd']],
  ['number', () => v.number(), [1, 5, 500]],
  ['picklist', () => v.picklist(['a | b', 'abc', 5]), ['a | b', 'abc', 5]],
  ['any', () => v.any(), ['a', 1]],
];

const OURS = [
  ['decimal', () => f.decimal({ max: '500' }), ['20', '1.250', '1000000', 'x']],
  ['box', () => v.pipe(f.boolean(), v.value(true)), [true, false, 'on']],
  ['optional', () => f.optional(f.integer(), 3), ['4', '', 'x']],
  ['list', () => f.list(f.email()), [['mira@example.com'], 'mira@example.com', ['mira']]],
];

/** As a form runs a schema: with the whole tree kept. */
async function inForm(schema, input) {
  const context = createContext();
  let outcome = evaluateRoot(schema, input, context);
  while (outcome.pending) {
    const started = [];
    walk(
      outcome,
      ({ pending }) => pending,
      ({ task }) => started.push(task?.start()),
    );
    await Promise.all(started);
    outcome = evaluateRoot(schema, input, createContext(), outcome);
  }
  return toResult(outcome, context);
}

// The intended differences are in docs/reference/validate.md. These inputs reach one, which `toEqual` passes over:
// valibot keeps the key of a default that is `undefined`.
test("a plain schema gives valibot's verdict and value", async () => {
  const verdicts = new Set();
  const property = fc.asyncProperty(compositions(PLAIN), async ({ build, input }) => {
    const { success, output } = await v.safeParseAsync(build(), input);
    const schema = build();
    // Twice, since a cache answers the second time.
    for (const _ of [1, 2]) {
      const { ok, value } = await f.validateAsync(schema, input);
      expect({ ok, value }).toEqual({ ok: success, value: success ? output : undefined });
    }
    verdicts.add(success);
  });
  await fc.assert(property, RUNS);
  expect(verdicts.size).toBe(2);
});

test('a form finds what a single run finds', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => vi.restoreAllMocks());
  const property = fc.asyncProperty(compositions([...PLAIN, ...OURS]), async ({ build, input }) => {
    expect(await inForm(build(), input)).toEqual(await f.validateAsync(build(), input));
  });
  await fc.assert(property, RUNS);
});

test('valibot alone accepts nothing that `validate` refuses, whatever its global language', async () => {
  v.setGlobalConfig({ lang: 'de' });
  const property = fc.asyncProperty(compositions(OURS), async ({ name, build, input }) => {
    // For a missing key, valibot's objects take a fallback as it is, and pass over an optional schema's pipe.
    fc.pre(!/(allback|ptional|ullish).* < (check|transform)/.test(name));
    const { success } = await v.safeParseAsync(build(), input);
    if (success) expect(await f.validateAsync(build(), input)).toMatchObject({ ok: true });
  });
  await fc.assert(property, RUNS);
});

describe.each([
  ['valibot', v],
  ['a second, minified valibot', minified],
])('the wrappers of %s', (_, V) => {
  const wrappers = fc.array(fc.constantFrom(...Object.keys(TRANSPARENT)), { maxLength: 3 });
  const wrap = (schema, names) => names.reduce((inner, name) => TRANSPARENT[name](inner, V), schema);
  const CHECKED = [
    [() => f.decimal(), () => V.maxValue('500'), ['1.000.000', '60', '1,250']],
    [() => f.boolean(), () => V.value(true), [false, 'on', '']],
    [() => f.text(), () => V.minLength(2), ['👨‍👩‍👧', 'ab']],
    [() => f.optional(f.decimal(), '1.250'), () => V.maxValue('2'), ['', '10']],
    [() => f.list(f.integer()), () => V.minLength(1), [['1.000'], [], ['1', '2', '3']]],
    [() => V.object({ id: f.alias(f.integer(), 'ID') }), () => V.minEntries(1), [{ ID: '1' }, { ID: 'x' }]],
  ];
  const METHODS = [
    (schema) => schema,
    (schema) => V.required(V.partial(schema)),
    (schema) => V.omit(V.pick(schema, ['a']), []),
  ];

  test('change no verdict and no value, inside a pipe, around it or around its object', () => {
    const cases = fc
      .constantFrom(...CHECKED)
      .chain((parts) => fc.tuple(fc.constant(parts), fc.constantFrom(...parts[2])));
    const property = fc.property(
      cases,
      wrappers,
      wrappers,
      wrappers,
      fc.constantFrom(...METHODS),
      ([[field, check], a], ...rest) => {
        const [inside, outside, aroundObject, method] = rest;
        const answer = (schema) => {
          const { value, problems } = f.validate(schema, { a }, { locale: 'de', limits: { items: 2 } });
          return value ?? [...new Set(problems.map(({ field: name }) => name))];
        };
        const wrapped = wrap(V.pipe(wrap(field(), inside), check()), outside);
        expect(answer(wrap(method(V.object({ a: wrapped })), aroundObject))).toEqual(
          answer(V.object({ a: V.pipe(field(), check()) })),
        );
      },
    );
    fc.assert(property, RUNS);
  });

  test('keep their own effect', () => {
    const price = V.pipe(f.decimal(), V.maxValue('500'), V.minLength(9));
    const texts = (schema, input) => f.validate(schema, input).problems.map(({ text }) => text);
    const byType = ({ type }) => type;
    expect(texts(V.message(price, byType), '1000')).toEqual(['max_value', 'min_length']);
    expect(texts(V.cache(V.message(V.object({ price }), byType)), { price: '60' })).toEqual(['min_length']);
    const shapes = V.variant('kind', [V.object({ kind: V.literal('a'), price })]);
    expect(texts(V.message(shapes, byType), { kind: 'a', price: '60' })).toEqual(['min_length']);
    expect(
      texts(
        V.message(
          V.lazy(() => V.object({ price })),
          'No',
        ),
        { price: '60' },
      ),
    ).toEqual(['No']);
    expect(texts(V.config(price, { abortPipeEarly: true }), '1000')).toHaveLength(1);
    expect(found(V.fallback(V.pipe(f.decimal(), V.maxValue('500')), '0'), '1000')).toBe('0');
    const seen = V.fallback(V.object({ price }), ({ value, issues }) => [value, issues.length]);
    expect(found(seen, { price: '1000' })).toEqual([{ price: '1000' }, 2]);
    const transform = vi.fn(Number);
    const cached = V.cache(V.pipe(f.decimal(), V.transform(transform)));
    expect([found(cached, '5'), found(cached, '5'), transform.mock.calls.length]).toEqual([5, 5, 1]);
  });

  test('hold deep input to the limit', () => {
    const Tree = V.required(
      V.object({
        next: V.nullable(
          V.message(
            V.lazy(() => Tree),
            'No',
          ),
        ),
      }),
    );
    const deep = Array.from({ length: 100_000 }).reduce((next) => ({ next }), null);
    expect(f.validate(Tree, deep).problems).toMatchObject([{ code: 'recursion_loop' }]);
  });
});

test("a wrapper that is not valibot's is run as it is", () => {
  const trimmed = (schema) => ({
    ...schema,
    '~run': ({ value }, config) => schema['~run']({ value: value.trim() }, config),
  });
  expect(found(trimmed(v.pipe(v.string(), v.length(1))), ' a ')).toBe('a');
  expect(found(trimmed(v.optional(v.string())), ' a ')).toBe('a');
});

describe('as in valibot', () => {
  test('a cached result is not changed by the pipe around it', () => {
    const cents = v.pipe(
      v.cache(v.number()),
      v.transform((euros) => euros * 100),
    );
    expect([found(cents, 5), found(cents, 5)]).toEqual([500, 500]);
  });

  test('abortEarly and abortPipeEarly hold, also from the global config', () => {
    const name = v.pipe(v.string(), v.minLength(2), v.email());
    const count = (options) => f.validate(v.object({ a: name, b: name }), { a: 'a', b: 'b' }, options).problems.length;
    expect([count(), count({ abortPipeEarly: true }), count({ abortEarly: true })]).toEqual([4, 2, 1]);
    expect(v.safeParse(f.list(name), ['a', 'b'], { abortEarly: true }).issues).toHaveLength(1);
    v.setGlobalConfig({ abortPipeEarly: true });
    expect(count()).toBe(2);
  });

  test("a partial check waits for a row's async transform, and passes over rows that are not typed", async () => {
    const seen = [];
    const row = v.objectAsync({
      a: v.pipeAsync(
        v.string(),
        v.transformAsync(async (text) => text.length),
      ),
    });
    const rows = v.pipeAsync(
      v.arrayAsync(row),
      v.partialCheck([['$', 'a']], (value) => seen.push(structuredClone(value))),
    );
    await f.validateAsync(rows, [{ a: 'abc' }]);
    await f.validateAsync(rows, [{ a: 3 }]);
    expect(seen).toEqual([[{ a: 3 }]]);
  });

  test('choices are reported as they were given', () => {
    const expected = ['a | b', 'say "hi"', '1', 1];
    expect(f.validate(v.picklist(expected), 'c').problems[0].params).toEqual({ expected });
  });

  test("a global message is not the author's", () => {
    const echo = ({ received }) => `Got ${received}`;
    for (const lang of [undefined, 'de']) {
      v.setSchemaMessage(echo, lang);
      v.setSpecificMessage(v.minLength, echo, lang);
      onTestFinished(() => void [v.deleteSchemaMessage(lang), v.deleteSpecificMessage(v.minLength, lang)]);
      const schema = v.tuple([v.number(), v.pipe(v.string(), v.minLength(9)), v.message(v.number(), 'Mine')]);
      const { problems } = f.validate(schema, ['secret', 'secret', 'secret'], { locale: lang });
      expect(problems.map(({ text }) => text)).toEqual([undefined, undefined, 'Mine']);
    }
  });
});

describe('under valibot alone', () => {
  test('a box that must be ticked cannot be left out, and any other can', () => {
    for (const terms of [v.pipe(f.boolean(), v.value(true)), f.coerce(v.pipe(v.boolean(), v.value(true)))]) {
      expect(v.is(v.object({ terms }), {})).toBe(false);
    }
    expect(v.parse(v.object({ a: f.boolean(), b: v.pipe(f.boolean(), v.title('B')) }), {})).toEqual({
      a: false,
      b: false,
    });
  });

  test("a call's language is the spelling, and a global one is not", () => {
    const prices = v.tuple([f.decimal(), f.optional(f.decimal()), f.coerce(v.number())]);
    const read = (text, config) => v.parse(prices, [text, text, text], config);
    expect(read('1.250', { lang: 'de' })).toEqual(['1250', '1250', 1250]);
    v.setGlobalConfig({ lang: 'de' });
    expect(read('1.250')).toEqual(['1.250', '1.250', 1.25]);
    expect(v.is(f.integer(), '1.250') || v.safeParse(f.integer(), '1.250').success).toBe(false);
    expect(read('1.234,5', { lang: 'de' })).toEqual(['1234.5', '1234.5', 1234.5]);
    expect(read('1.250', { lang: 'es' })).toEqual(['1250', '1250', 1250]);
  });
});

test.each([
  ['a field', () => v.pipe(f.decimal(), f.number()), 1.25],
  ['a policy', () => v.pipe(f.optional(f.decimal()), f.optional(f.number())), 1.25],
  ['a coerced schema', () => v.pipe(f.decimal(), f.coerce(v.number())), 1.25],
  ['text', () => v.pipe(f.text(), f.number()), 1.25],
  ['three fields', () => v.pipe(f.decimal(), f.text(), f.decimal()), '1.250'],
])('a pipe from %s reads by locale once', (_, make, expected) => {
  expect(f.validate(make(), '1,250', { locale: 'de' }).value).toBe(expected);
  expect(v.parse(make(), '1,250', { lang: 'de' })).toBe(expected);
});
