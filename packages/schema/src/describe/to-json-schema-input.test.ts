import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as f from '../index.ts';

const convert = (schema, config) => toJsonSchema(f.toJsonSchemaInput(schema), config);

function compile(schema, target = 'draft-07') {
  const options = { strictTuples: false, strictTypes: false, multipleOfPrecision: 9 };
  return addFormats(new (target === 'draft-07' ? Ajv : Ajv2020)(options)).compile(convert(schema, { target }));
}

const ATOMS = [null, true, false, 0, 1, -1, 2, 3, 1.5, 300, 2 ** 53, '', ' ', 'a', 'b', 'abcd', '1', [], [1], {}];

function nearText(text, marks) {
  const edit = fc.tuple(fc.nat(text.length), fc.nat(1), fc.constantFrom('', ...marks));
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text));
}

/** JSON that differs from `value` in one place: a character, a number, a key or an item. */
function near(value, marks) {
  const any = fc.constantFrom(...ATOMS);
  if (typeof value === 'string') return fc.oneof({ arbitrary: nearText(value, marks), weight: 6 }, any);
  if (typeof value === 'number') return fc.oneof(fc.constantFrom(value - 1, value + 1, value + 0.5, -value), any);
  if (!value || typeof value !== 'object') return any;
  const build = (entries) => (Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries));
  const entries = Object.entries(value);
  const changes = entries.flatMap(([key, part], at) => [
    { arbitrary: near(part, marks).map((other) => build(entries.with(at, [key, other]))), weight: 4 },
    fc.constant(build(entries.toSpliced(at, 1))),
  ]);
  return fc.oneof(
    any,
    any.map((extra) => build([...entries, ['extra', extra]])),
    ...changes,
  );
}

/** Ajv's verdict and that of strict validation, on the samples and on seeded values near them. */
function verdicts(schema, samples, target) {
  const isValid = compile(schema, target);
  const marks = [...new Set(`0123456789 ${JSON.stringify(samples).replace(/["\\]/g, '')}`)];
  const values = fc.sample(fc.oneof(...samples.map((sample) => near(sample, marks))), { seed: 10, numRuns: 3000 });
  const all = [...samples, ...ATOMS, ...values].map((value) => ({
    value,
    ajv: isValid(value),
    ours: f.validate(schema, value, { strict: true }).ok,
  }));
  expect(all.slice(0, samples.length).filter(({ ours }) => !ours)).toEqual([]);
  expect(all.some(({ ajv }) => !ajv)).toBe(true);
  return all;
}

const disagreements = (...parts) =>
  verdicts(...parts)
    .filter(({ ajv, ours }) => ajv !== ours)
    .slice(0, 5);

describe('agrees with strict validation', () => {
  it.each([
    ['text', v.pipe(f.text(), v.minLength(2), v.maxLength(4), v.regex(/^\D/), v.endsWith('.')), ['ab.']],
    ['text without some values', v.pipe(f.text(), v.notValues(['a', 'b']), v.excludes('1')), ['c']],
    ['number', v.pipe(f.number(), v.gtValue(0), v.maxValue(3), v.multipleOf(0.5)), [0.5, 3]],
    ['integer', v.pipe(f.integer(), v.notValue(2)), [3, Number.MAX_SAFE_INTEGER]],
    ['decimal', f.decimal(), ['0', '-0.10', '12.5']],
    ['decimal with digits', f.decimal({ maxDigits: 4, places: 2 }), ['12.50', '-0.01', '99']],
    ['decimal with digits in all', f.decimal({ maxDigits: 3 }), ['100', '0.123', '1.230', '0.001']],
    ['decimal from zero', f.decimal({ min: 0, lt: '100.5', multipleOf: '0.01' }), ['0.00', '100.49', '99']],
    ['decimal below zero', f.decimal({ gt: -10, max: '-0.09' }), ['-9.99', '-0.090', '-1']],
    ['decimal around zero', v.pipe(f.decimal({ min: '-1.5' }), v.maxValue('0'), v.notValue('-1')), ['-1.50', '0.0']],
    ['listed decimals', v.pipe(f.decimal(), v.values(['10', '0.5'])), ['10.0', '0.50']],
    ['boolean', v.pipe(f.boolean(), v.value(true)), [true]],
    ['choice', f.choice(['a', 1, false]), ['a', 1, false]],
    ['date', f.date({ min: '2024-02-10', max: '2031-10-20' }), ['2024-02-29', '2024-02-10', '2031-10-20']],
    ['time', f.time({ min: '09:00', max: '17:30:10' }), ['09:00', '17:30:10.0', '17:30']],
    ['time with an offset', f.time({ offset: 'required' }), ['09:00Z', '23:59:59-01:00', '00:00+00:00']],
    ['dateTime', f.dateTime(), ['2000-02-29T09:00', '2024-02-29T23:59:59.25+01:00', '0001-12-31T00:00Z']],
    ['dateTime from a moment', f.dateTime({ min: '2026-03-04T09:00' }), ['2026-03-04T09:00Z', '2026-03-04T09:00:01']],
    ['duration', f.duration(), ['PT0S', '-P1DT2H30M', 'PT59.25S', 'P12D']],
    ['uuid', f.uuid({ version: 4 }), ['9b2f6c1e-3d4a-4f5b-8c7d-0e1f2a3b4c5d']],
    ['mac', f.mac(), ['00:1A:2b:3c:4d:5e', '00-1a-2b-3c-4d-5e-6f-70', '001a.2b3c.4d5e', '001a2b3c4d5e']],
    ['ip', f.ip(), ['192.0.2.1', '::', '2001:db8::1%eth0', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6::8', '::ffff:192.0.2.1']],
    ['ip of version 4', f.ip({ version: 4 }), ['192.0.2.255']],
    ['ipInterface', f.ipInterface(), ['192.0.2.1/24', '192.0.2.1/255.255.240.0', '192.0.2.1/0.0.0.63', '::1/128']],
    ['money', f.money({ currency: 'EUR', gt: 0, max: '500' }), ['0.01', '500.00', '12.500']],
    ['percent', v.pipe(f.percent(), v.maxValue(100)), [12.5, 100]],
    ['uint8', v.pipe(f.uint8(), v.minValue(2)), [2, 255]],
    ['int64', f.int64(), [1, '9007199254740992', '9223372036854775807', '-9223372036854775808']],
    ['uint64', f.uint64(), [0, '18446744073709551615']],
    ['float16', f.float16(), [65504, 0.1]],
    ['complex', f.complex(), [{ re: 1, im: -2.5 }]],
    ['plain text', v.pipe(v.string(), v.slug(), v.maxLength(3)), ['a-b']],
    ['a plain time', v.pipe(v.string(), v.isoTime()), ['21:05']],
    ['a plain integer', v.pipe(v.number(), v.integer(), v.ltValue(3)), [2]],
  ])('on %s', (_, schema, samples) => {
    expect(disagreements(schema, samples)).toEqual([]);
  });

  it.each([
    [f.iban(), 'DE89370400440532013000', 'DE89 3704 0044 0532 0130 00'],
    [f.cardNumber(), '4242424242424242', '4242 4242 4242 4242'],
  ])('on the compact form of a number with check digits', (schema, compact, grouped) => {
    const pattern = new RegExp(convert(schema).pattern, 'u');
    expect([compact, grouped].map((text) => pattern.test(text))).toEqual([true, false]);
  });

  const Tree = v.object({ n: f.integer(), children: f.optional(f.list(v.lazy(() => Tree))) });
  const built = () => v.strictObject({ n: f.integer(), next: f.optional(v.lazy(() => built())) });
  const containers = [
    [
      'policies',
      v.strictObject({
        id: f.alias(v.pipe(f.text(), v.minLength(2)), 'instance-id'),
        box: f.boolean(),
        copies: f.optional(f.alias(f.integer(), 'n'), 1),
        cleared: f.nullable(f.integer()),
        either: f.nullable(f.optional(f.integer())),
        age: f.lenient(f.optional(f.integer())),
        level: f.lenient(f.integer(), 0),
        needed: f.lenient(f.integer()),
        wrapped: f.wrap(f.integer(), (value, handler) => handler(value)),
        kept: v.fallback(v.pipe(v.number(), v.minValue(0)), 0),
        given: v.nonNullish(v.nullish(v.number())),
      }),
      [
        {
          'instance-id': 'ab',
          box: true,
          n: 1,
          cleared: 1,
          either: 1,
          age: 1,
          level: 1,
          needed: 1,
          wrapped: 1,
          kept: 1,
          given: 1,
        },
      ],
    ],
    [
      'a list',
      v.pipe(f.list(f.integer()), v.minLength(2), v.maxLength(3)),
      [
        [1, 2],
        [1, 2, 3],
      ],
    ],
    ['a tuple', v.tuple([f.text(), f.optional(f.integer())]), [['a', 1]]],
    ['a strict tuple', v.strictTuple([f.text(), f.integer()]), [['a', 1]]],
    ['a record', v.pipe(v.record(f.choice(['a', 'b']), f.integer()), v.minEntries(1)), [{ a: 1 }]],
    ['a record with a union for keys', v.record(v.union([v.literal('a'), f.date()]), f.integer()), [{ a: 1 }]],
    ['an object with a rest', v.objectWithRest({ a: f.text() }, f.integer()), [{ a: 'a', b: 1 }]],
    ['a union', v.union([f.integer(), f.date(), v.null(), v.undefined()]), [1, '2026-03-04']],
    [
      'a variant',
      v.variant('by', [v.object({ by: f.choice([1, 2]), n: f.integer() }), v.object({ by: v.literal('a') })]),
      [{ by: 1, n: 1 }, { by: 'a' }],
    ],
    [
      'a variant whose tags overlap',
      v.variant('by', [v.object({ by: v.literal(1) }), v.object({ by: v.number() })]),
      [{ by: 1 }],
    ],
    ['an intersection', v.intersect([v.object({ a: f.text() }), v.object({ b: f.integer() })]), [{ a: 'a', b: 1 }]],
    ['recursion', Tree, [{ n: 1, children: [{ n: 2, children: [{ n: 3 }] }] }]],
    ['recursion that builds its schemas', built(), [{ n: 1, next: { n: 2, next: { n: 3 } } }]],
    [
      'a coerced schema',
      f.coerce(
        v.object({
          a: v.pipe(v.string(), v.maxLength(1)),
          b: v.boolean(),
          c: v.nullish(v.array(v.number())),
          d: v.fallback(v.number(), 1),
        }),
      ),
      [{ a: '', b: true, c: [1], d: 1 }],
    ],
    [
      'an ndarray',
      f.ndarray({ dtype: 'uint8', shape: [2, 2] }),
      [
        [
          [1, 2],
          [3, 255],
        ],
        { dtype: 'uint8', data: [1, 2, 3, 4] },
      ],
    ],
  ];

  describe.each(['draft-07', 'draft-2020-12'])('in %s', (target) => {
    it.each(containers)('on %s', (_, schema, samples) => {
      expect(disagreements(schema, samples, target)).toEqual([]);
    });
  });
});

describe('takes all that strict validation takes, where it cannot say every rule', () => {
  it.each([
    ['email', f.email(), ["o'hara@example.com", 'josé@münchen.example'], ['a@b', 'a b@example.com', 'é']],
    [
      'url',
      f.url({ schemes: ['https', 'mailto'] }),
      ['HTTPS://example.com:80/a%20b?c=|#d', 'https://münchen.example', 'mailto:a@example.com'],
      ['http://example.com', 'https:example.com', 'example.com'],
    ],
    [
      'ndarray',
      f.ndarray({ dtype: 'complex64' }),
      [[[{ re: 1, im: 2 }]], { shape: [1], data: [{ re: 1, im: 2 }] }],
      [[['a']], { dtype: 'int8', data: [] }],
    ],
    ['a pattern with flags', v.pipe(f.text(), v.regex(/^a/i), v.regex(/_/)), ['A_'], [1]],
    [
      'rules, checks and transformations',
      v.pipe(
        v.object({
          a: v.pipe(
            f.integer(),
            f.check((n) => n > 0),
          ),
          b: v.pipe(v.string(), v.trim(), v.toNumber(), v.number(), v.minValue(2)),
          c: f.byKey(() => f.integer()),
        }),
        f.rule(['a', 'b'], ({ a, b }) => a < b),
        v.forward(
          v.check(({ a }) => a < 9),
          ['a'],
        ),
      ),
      [{ a: 1, b: '2', c: { k: 1 } }],
      [{ a: 1, b: 2, c: {} }],
    ],
  ])('on %s', (_, schema, samples, bad) => {
    const refused = verdicts(schema, samples).filter(({ ajv, ours }) => ours && !ajv);
    expect(refused.slice(0, 5)).toEqual([]);
    expect(bad.filter(compile(schema))).toEqual([]);
  });
});

describe('the result', () => {
  it('has defaults, titles, examples and wire names', () => {
    const schema = v.objectAsync({
      price: f.alias(v.pipe(f.optional(f.decimal(), '1.250'), v.title('Price'), v.examples(['2'])), 'unit-price'),
      name: v.pipeAsync(
        f.text(),
        f.remote(() => true),
        v.description('Must be free'),
      ),
      files: f.file({ multiple: true }),
    });
    expect(convert(schema)).toMatchObject({
      required: ['name', 'files'],
      properties: {
        'unit-price': { type: 'string', default: '1.250', title: 'Price', examples: ['2'] },
        name: { type: 'string', description: 'Must be free' },
        files: { type: 'array', items: { type: 'string', format: 'binary' } },
      },
    });
  });

  it('uses definitions, and oneOf for a variant', () => {
    const Card = v.object({ by: v.literal('card') });
    const schema = v.variant('by', [Card, v.object({ by: v.literal('cash') })]);
    const { oneOf } = convert(schema, { definitions: { Card: f.toJsonSchemaInput(Card) } });
    expect(oneOf[0]).toEqual({ $ref: '#/$defs/Card' });
  });

  it('is in the dialect of OpenAPI 3.0 when asked', () => {
    expect(convert(f.nullable(f.choice(['a'])), { target: 'openapi-3.0' })).toEqual({
      type: 'string',
      enum: ['a'],
      nullable: true,
    });
  });

  it('leaves what JSON cannot hold to the converter', () => {
    expect(() => convert(v.object({ at: v.date() }))).toThrow(/"date" schema cannot be converted/);
    expect(convert(v.object({ at: v.date() }), { errorMode: 'ignore' }).properties).toEqual({ at: {} });
  });
});
