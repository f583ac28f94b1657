import { describe as describeSchema, validate } from '@formglot/schema';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fromJsonSchema, fromOpenApi, listOperations, OpenApiError } from './index.ts';
import { library } from './testing/library.ts';
import { object, thrownBy } from './testing/outcome.ts';

const text = { type: 'string' };
const failure = (schema, options) => thrownBy(() => fromJsonSchema(schema, options));

/** Definitions that each refer to the next. */
function chain(length, link, end = text) {
  const links = Array.from({ length }, (_, index) => [index, link(() => ({ $ref: `#/$defs/${index + 1}` }), index)]);
  return { $ref: '#/$defs/0', $defs: { ...Object.fromEntries(links), [length]: end } };
}

afterEach(() => {
  vi.restoreAllMocks();
});

describe('what cannot be honoured', () => {
  const schema = object({
    a: { type: 'array', unevaluatedItems: false },
    b: { $ref: 'https://example.com/b.json' },
    c: { ...text, pattern: '(?P<n>a)', minLength: 2 },
    d: { ...text, minlength: 1 },
    e: { anyOf: [object({}), text], type: 'object', unevaluatedProperties: false },
  });
  const expected = [
    'unsupported #/properties/a/unevaluatedItems',
    'remote_ref #/properties/b/$ref',
    'invalid_pattern #/properties/c/pattern',
    'unsupported #/properties/d/minlength',
    'unsupported #/properties/e/unevaluatedProperties',
  ];
  const line = ({ code, pointer }) => `${code} ${pointer}`;

  it('is thrown all at once, with nothing fetched', () => {
    const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('offline'));
    const error = failure(schema);
    expect(error).toBeInstanceOf(OpenApiError);
    expect(line(error)).toBe(expected[0]);
    expect(error.unsupported.map(line)).toEqual(expected.filter((each) => !each.includes('minlength')));
    for (const { pointer } of error.unsupported) expect(error.message).toContain(pointer);
    expect(fetched).not.toHaveBeenCalled();
  });

  it('goes to a callback, and the rest is still checked', () => {
    const found = [];
    const converted = fromJsonSchema(schema, { onUnsupported: (one) => found.push(line(one)) });
    expect(found).toEqual(expected);
    expect(validate(converted, { b: 1, c: 'x' }).problems.map(({ field }) => field)).toEqual(['c']);
  });

  it('only warns of an unknown format and a default that does not fit', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const converted = fromJsonSchema(
      object({ a: { ...text, format: 'colour' }, b: { type: 'integer', default: 'x' }, c: { $ref: '#', default: {} } }),
    );
    expect(warn.mock.calls.map(([message]) => /#\S+(?=:)/.exec(message)[0])).toEqual([
      '#/properties/a/format',
      '#/properties/b/default',
      '#/properties/c/default',
    ]);
    expect(validate(converted, { a: 'red' }).value).toEqual({ a: 'red' });
  });

  it('says nothing of annotations, or of definitions that are not used', () => {
    const onUnsupported = vi.fn();
    const notes = { $comment: '', examples: [], example: 1, deprecated: true, xml: {}, 'x-order': 1 };
    fromJsonSchema({ ...text, ...notes, $defs: { unused: { $dynamicRef: '#a' } } }, { onUnsupported });
    expect(onUnsupported).not.toHaveBeenCalled();
  });

  it("allows a pattern's needless escapes, but no escape of another dialect", () => {
    expect(validate(fromJsonSchema({ ...text, pattern: '^a\\_\\-$' }), 'a_-').ok).toBe(true);
    for (const pattern of ['\\Aa\\Z', '[[:alpha:]]', '(']) expect(failure({ pattern }).code).toBe('invalid_pattern');
  });
});

describe('a broken schema', () => {
  it.each([
    ['{}', 'invalid_document', '#'],
    [library, 'invalid_document', '#'],
    [{ type: 'text' }, 'invalid_document', '#/type'],
    [{ properties: { 'a/b': 3 } }, 'invalid_document', '#/properties/a~1b'],
    [{ properties: [] }, 'invalid_document', '#/properties'],
    [{ required: true }, 'invalid_document', '#/required'],
    [{ required: ['a', 1] }, 'invalid_document', '#/required/1'],
    [{ minLength: -1 }, 'invalid_document', '#/minLength'],
    [{ maximum: '5' }, 'invalid_document', '#/maximum'],
    [{ multipleOf: 0 }, 'invalid_document', '#/multipleOf'],
    [{ anyOf: [] }, 'invalid_document', '#/anyOf'],
    [{ enum: 'a' }, 'invalid_document', '#/enum'],
    [{ $ref: 1 }, 'invalid_document', '#/$ref'],
    [{ oneOf: [{}], discriminator: 'kind' }, 'invalid_document', '#/discriminator/propertyName'],
    [{ oneOf: [object({}), object({})], discriminator: { propertyName: 'a' } }, 'unsupported', '#/discriminator'],
    [{ items: { $ref: '#/$defs/none' } }, 'dangling_ref', '#/items/$ref'],
    [{ $ref: '#/constructor' }, 'dangling_ref', '#/$ref'],
    [{ $ref: '#none' }, 'dangling_ref', '#/$ref'],
    [{ $ref: '#' }, 'circular_ref', '#/$ref'],
    [{ anyOf: [text, { not: { $ref: '#' } }] }, 'circular_ref', '#/anyOf/1/not/$ref'],
  ])('is refused with its place: %#', (schema, code, pointer) => {
    expect(failure(schema)).toMatchObject({
      name: 'OpenApiError',
      code,
      pointer,
      message: expect.stringContaining(pointer),
    });
  });

  it('gives a working schema or an OpenApiError, whichever value of a document is replaced', () => {
    const pathsIn = (value) =>
      typeof value === 'object' && value
        ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
        : [];
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom({ $ref: '#' }, { $ref: '#/paths' }, true, [], {}),
    );
    const tally = { converted: 0, refused: 0 };
    const property = fc.property(fc.noBias(fc.constantFrom(...pathsIn(library))), junk, (path, value) => {
      const document = JSON.parse(JSON.stringify(library));
      path.slice(0, -1).reduce((part, key) => part[key], document)[path.at(-1)] = value;
      try {
        for (const operation of listOperations(document)) {
          const schema = fromOpenApi(document, operation, { onUnsupported() {} });
          describeSchema(schema);
          validate(schema, {});
        }
        tally.converted++;
      } catch (error) {
        expect(error).toBeInstanceOf(OpenApiError);
        tally.refused++;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
    expect(Math.min(tally.converted, tally.refused)).toBeGreaterThan(50);
  });
});

describe('limits', () => {
  const back = object({ top: { $ref: '#' } });
  const either = (index) => ({ anyOf: [object({ [`a${index}`]: text }), object({ [`b${index}`]: text })] });

  it.each([
    ['properties', chain(40, (next) => object({ a: next(), b: next() }))],
    ['anyOf', chain(40, (next) => ({ anyOf: [next(), next()] }))],
    ['anyOf that recurs', chain(40, (next) => ({ anyOf: [next(), next()] }), back)],
    [
      'defaults that recur',
      chain(40, (next) => object({ a: { ...next(), default: {} }, b: { ...next(), default: {} } }), back),
    ],
    ['not and if', chain(40, (next) => ({ not: next(), if: next() }))],
    ['tags', chain(40, (next) => ({ oneOf: [next(), next()], discriminator: { propertyName: 'a' } }), object({}))],
    ['an allOf of branches', { allOf: Array.from({ length: 40 }, (_, index) => either(index)) }],
  ])('refuses a schema that doubles at each level through %s', (_, schema) => {
    expect(failure(schema)).toMatchObject({
      code: 'limit_exceeded',
      message: expect.stringContaining('limits.expansion'),
    });
  });

  it('shares what allOf repeats', () => {
    const schema = fromJsonSchema(chain(40, (next, index) => ({ allOf: [next(), next()], minLength: index })));
    expect(describeSchema(schema).constraints).toEqual({ minLength: 39 });
  });

  it('converts and describes models that all refer to each other', () => {
    const names = Array.from({ length: 30 }, (_, index) => `m${index}`);
    const model = () => object(Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${name}` }])));
    const schema = fromJsonSchema({ ...model(), $defs: Object.fromEntries(names.map((name) => [name, model()])) });
    expect(JSON.stringify(describeSchema(schema)).match(/"object"/g)).toHaveLength(31);
  });

  const nest = (wrap) => Array.from({ length: 20_000 }).reduce(wrap, {});

  it.each([
    ['items', nest((items) => ({ items }))],
    ['references', chain(20_000, (next) => next())],
    ['properties behind references', chain(20_000, (next) => object({ a: next() }))],
    ['a constant', { const: nest((inner) => [inner]) }],
    ['a default', { default: nest((inner) => [inner]) }],
  ])('refuses endless nesting in %s', (_, schema) => {
    expect(failure(schema)).toMatchObject({ code: 'limit_exceeded', message: expect.stringContaining('limits.depth') });
  });

  it('needs no more size and expansion than a wide document has', () => {
    const schema = object(Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`k${index}`, { ...text }])));
    const limits = { size: 10_010, expansion: 10_010, depth: 3 };
    expect(Object.keys(describeSchema(fromJsonSchema(schema, { limits })).fields)).toHaveLength(10_000);
    for (const name of Object.keys(limits)) {
      const { message } = failure(schema, { limits: { [name]: Math.floor(limits[name] / 2) } });
      expect(message).toContain(`limits.${name}`);
    }
  });

  it('merges a long allOf within a limit that grows with its length', () => {
    const allOf = Array.from({ length: 3000 }, (_, index) => object({ [`k${index}`]: { ...text } }));
    const { fields } = describeSchema(fromJsonSchema({ allOf }, { limits: { expansion: 3010 } }));
    expect(Object.keys(fields)).toHaveLength(3000);
  });

  it('refuses a limit that is no number', () => {
    expect(failure({}, { limits: { depth: Number.NaN } }).code).toBe('invalid_argument');
  });
});
