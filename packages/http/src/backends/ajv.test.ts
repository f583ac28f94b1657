import { Ajv, type Options } from 'ajv';
import addFormats from 'ajv-formats';
import Ajv6 from 'ajv6';
import { describe, expect, test } from 'vitest';
import { stockTexts, told } from '../testing/told.ts';

function ajv8(schema: object, data: unknown, options?: Options) {
  const validate = addFormats(new Ajv({ allErrors: true, strict: false, ...options })).compile(schema);
  validate(data);
  return validate.errors;
}

function ajv6(schema: object, data: unknown, options?: Ajv6.Options) {
  const validate = new Ajv6({ allErrors: true, ...options }).compile(schema);
  validate(data);
  return validate.errors;
}

const at = (schema: object) => ({ properties: { a: schema } });

describe.each([
  ['8', ajv8],
  ['6', ajv6],
])('Ajv %s', (_, errorsOf) => {
  const read = (schema: object, a: unknown) => told({ errors: errorsOf(at(schema), { a }) }, { a });

  test.each<[object, unknown, string]>([
    [{ type: ['null', 'integer'] }, 'x', 'int_type'],
    [{ minLength: 3 }, 'x', 'string_too_short {"min_length":3}'],
    [{ maxLength: 1 }, 'xx', 'string_too_long {"max_length":1}'],
    [{ minItems: 1 }, [], 'too_short {"min_length":1}'],
    [{ maxItems: 1 }, [1, 2], 'too_long {"max_length":1}'],
    [{ uniqueItems: true }, [1, 1], 'unique_items'],
    [{ minimum: -1.5 }, -2, 'greater_than_equal {"ge":-1.5}'],
    [{ exclusiveMaximum: 5 }, 5, 'less_than {"lt":5}'],
    [{ multipleOf: 5 }, 6, 'multiple_of {"multiple_of":5}'],
    [{ pattern: '^a, b$' }, 'x', 'string_pattern_mismatch {"pattern":"^a, b$"}'],
    [{ format: 'email' }, 'x', 'email_parsing'],
    [{ format: 'date-time' }, 'x', 'datetime_parsing'],
    [{ format: 'hostname' }, '!', 'string_pattern_mismatch {"format":"hostname"}'],
    [{ not: { const: 1 } }, 1, 'not_allowed'],
    [{ anyOf: [{ type: 'null' }, { minLength: 3 }] }, 'x', 'string_too_short {"min_length":3}'],
    [{ oneOf: [{}, {}] }, 'x', 'value_error'],
  ])("%j gives the same as an error and in Fastify's sentence", (schema, a, fault) => {
    expect(read(schema, a)).toEqual([`a ${fault}`]);
    const parts = errorsOf(at(schema), { a })?.map(
      (error) => `body${'instancePath' in error ? error.instancePath : error.dataPath} ${error.message}`,
    );
    expect(told({ statusCode: 400, message: parts?.join(', ') }, { a })).toEqual([`a ${fault}`]);
  });

  test('gives choices, also from a union of constants', () => {
    expect(read({ enum: ['x', 2, null] }, 3)).toEqual(['a literal_error {"expected":["x",2]}']);
    expect(read({ anyOf: [{ const: 'x' }, { const: 2 }] }, 3)).toEqual(['a literal_error {"expected":["x",2]}']);
    expect(read({ const: true }, false)).toEqual(['a must_accept {"expected":[true]}']);
  });

  test.each([true, false])('finds a missing or unknown key, with allErrors %s', (allErrors) => {
    for (const key of ['fare', 'a.b/c']) {
      const schema = { properties: { 'x/y': { items: { properties: { [key]: {} }, required: [key] } } } };
      const field = key === 'fare' ? 'x/y.0.fare' : 'x/y.0["a.b/c"]';
      expect(told(errorsOf(schema, { 'x/y': [{}] }, { allErrors }), { 'x/y': [{ [key]: '' }] })).toEqual([
        `${field} missing`,
      ]);
    }
    expect(told(errorsOf({ additionalProperties: false }, { tip: 1 }, { allErrors }))).toEqual(['tip extra_forbidden']);
  });

  test('a summary gives way to its branches, and not to a neighbour', () => {
    const schema = {
      properties: { b: { type: 'number' }, a: { anyOf: [{ type: 'null' }, { required: ['c'] }] } },
      if: {},
      else: {},
      anyOf: [{ required: ['d'] }],
    };
    expect(told(errorsOf(schema, { a: {}, b: '' })).sort()).toEqual(['a.c missing', 'b float_type', 'd missing']);
  });

  test('keeps only the stock wording that is fit for people', () => {
    const errors = errorsOf({ items: [{ minLength: 3 }, { pattern: '^b' }, { type: 'number' }] }, ['a', 'a', 'a']);
    expect(stockTexts(errors)).toEqual([expect.stringMatching(/3 characters$/), undefined, undefined]);
  });
});

test('needs no messages, and drops the data of verbose errors', () => {
  const schema = at({ format: 'date', formatMinimum: '2031-02-03' });
  for (const options of [{ messages: false }, { verbose: true }]) {
    expect(told(ajv8(schema, { a: '2020-01-01' }, options))).toEqual(['a greater_than_equal {"ge":"2031-02-03"}']);
  }
});

test('a key that is not allowed is named', () => {
  expect(told(ajv8(at({ propertyNames: { maxLength: 1 } }), { a: { bb: 1 } }))).toEqual(['a.bb not_allowed']);
});

test("ajv-errors' sentence stands where the error that it replaced would", () => {
  const errors = ajv8({ required: ['pin'] }, {});
  const own = { instancePath: '', keyword: 'errorMessage', params: { errors }, message: 'Enter your PIN' };
  expect(told([own])).toEqual(['pin missing "Enter your PIN"']);
});
