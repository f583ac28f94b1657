import { describe as describeSchema, validate } from '@formglot/schema';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJsonSchema, fromOpenApi, listOperations } from './index.ts';
import { hasBlankRequired } from './testing/has-blank-required.ts';
import { library } from './testing/library.ts';
import { nearValue } from './testing/near-value.ts';
import { object } from './testing/outcome.ts';
import { documents, FORMATS } from './testing/schemas.ts';

const SEED = Number(process.env.SEED ?? 7);
const RUNS = Number(process.env.RUNS ?? 600);

/** In a loop, Ajv lets an empty list pass `contains` if the list before it did. The `minItems` that it implies stops that. */
function spellOutContains(_, schema) {
  const needsItem = schema?.contains !== undefined && schema.minContains !== 0;
  return needsItem ? { ...schema, minItems: Math.max(schema.minItems ?? 0, 1) } : schema;
}

/** Of the meant differences, generated values meet two. Ajv is taught this one, and blank required text is excluded. */
function countingGraphemes(ajv) {
  const segmenter = new Intl.Segmenter();
  const count = (text) => [...segmenter.segment(text)].length;
  const tests = { minLength: (least, text) => count(text) >= least, maxLength: (most, text) => count(text) <= most };
  for (const [keyword, test] of Object.entries(tests))
    ajv.removeKeyword(keyword).addKeyword({ keyword, type: 'string', validate: test });
}

function compile(schema, Draft = Ajv2020, adapt = undefined) {
  const options = { strict: false, ownProperties: true, allErrors: true, validateSchema: false, meta: false };
  const ajv = addFormats(new Draft(options));
  adapt?.(ajv);
  // Ajv's record of evaluated keys throws on some `patternProperties`, so it is kept only where it is needed.
  ajv.opts.unevaluated = 'unevaluatedProperties' in schema;
  return ajv.compile(JSON.parse(JSON.stringify(schema), spellOutContains));
}

const accepts = (schema, value) => validate(schema, value, { strict: true }).ok;
const randomFrom = (gen) => () => gen(fc.nat, 2 ** 20 - 1) / 2 ** 20;

function createTally() {
  const tally = { accepted: 0, refused: 0, excluded: 0 };
  return {
    compare(document, schema, oracle, value) {
      if (hasBlankRequired(document, value)) return void tally.excluded++;
      const expected = oracle(value);
      tally[expected ? 'accepted' : 'refused']++;
      expect(accepts(schema, value), JSON.stringify(value)).toBe(expected);
    },
    expectBothOften() {
      const all = tally.accepted + tally.refused + tally.excluded;
      expect(tally.accepted / all).toBeGreaterThan(0.2);
      expect(tally.refused / all).toBeGreaterThan(0.2);
      expect(tally.excluded / all).toBeLessThan(0.1);
    },
  };
}

describe('strict mode agrees with Ajv', () => {
  it.each([
    ['2020-12', true, Ajv2020],
    ['draft 7', false, Ajv],
  ])('on generated schemas of %s', (_, isModern, Draft) => {
    const { compare, expectBothOften } = createTally();
    const property = fc.property(documents(isModern), fc.noBias(fc.gen()), (document, gen) => {
      const reported = [];
      const schema = fromJsonSchema(document, { onUnsupported: ({ code }) => reported.push(code) });
      expect(reported.filter((code) => code !== 'invalid_default')).toEqual([]);
      expect(describeSchema(schema).kind).toBeTypeOf('string');
      const oracle = compile(document, Draft, countingGraphemes);
      for (let turn = 0; turn < 20; turn++) {
        const value = nearValue(document, document, randomFrom(gen));
        compare(document, schema, oracle, value);
        expect(() => validate(schema, value, { locale: 'de' })).not.toThrow();
      }
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
    expectBothOften();
  });

  it.each(listOperations(library))('on $path of a FastAPI document', (operation) => {
    const { compare, expectBothOften } = createTally();
    const { schema: body } = library.paths[operation.path].post.requestBody.content['application/json'];
    const oracle = compile({ ...body, components: library.components }, Ajv2020, countingGraphemes);
    const schema = fromOpenApi(library, operation);
    const property = fc.property(fc.noBias(fc.gen()), (gen) =>
      compare(library, schema, oracle, nearValue(library, body, randomFrom(gen), 0.035)),
    );
    fc.assert(property, { seed: SEED, numRuns: 1500 });
    expectBothOften();
  });

  it.each(Object.entries(FORMATS))('on the format %s', (format, texts) => {
    const document = { type: 'string', format };
    const all = [...texts, ...Object.values(FORMATS).flat(), '', ' '];
    const [schema, oracle] = [fromJsonSchema(document), compile(document)];
    expect(all.filter((text) => accepts(schema, text))).toEqual(all.filter((text) => oracle(text)));
  });

  it('on unevaluatedProperties over allOf', () => {
    const document = {
      allOf: [object({ a: { type: 'integer' } }), { patternProperties: { '^x': { type: 'string' } } }],
      properties: { b: true },
      unevaluatedProperties: { type: 'boolean' },
    };
    const values = [{ a: 1, b: 2, x1: 'a' }, { c: true }, { c: 1 }, { x1: true }, { a: true }];
    expect(values.map((value) => accepts(fromJsonSchema(document), value))).toEqual([true, true, false, false, false]);
    expect(values.map((value) => compile(document)(value))).toEqual([true, true, false, false, false]);
  });
});

describe('strict mode is meant to differ from Ajv', () => {
  const pet = (name) => object({ kind: { type: 'string' }, [name]: { type: 'integer' } }, [name]);
  const pets = {
    oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
    discriminator: { propertyName: 'kind' },
    $defs: { Cat: pet('lives'), Dog: pet('tricks') },
  };

  it.each([
    ['blank required text', object({ a: { type: 'string' } }, ['a']), { a: ' ' }, false],
    ['characters as they are seen', { type: 'string', maxLength: 1 }, '👍🏽', true],
    ['an exact multiple', { type: 'number', multipleOf: 0.01 }, 19.99, true],
    ['an unsafe integer', { type: 'integer' }, 2 ** 53, false],
    ['an email in another script', { type: 'string', format: 'email' }, 'анна@пример.рф', true],
    ['a leap second', { type: 'string', format: 'time' }, '23:59:60Z', false],
    ['a fraction in a duration', { type: 'string', format: 'duration' }, 'PT1.5S', true],
    ['a missing tag', pets, { lives: 9 }, false],
    ["another branch's tag", pets, { kind: 'Dog', lives: 9 }, false],
    ['a read-only property', object({ id: { type: 'integer', readOnly: true } }, ['id']), {}, true],
  ])('on %s', (_, document, value, isAccepted) => {
    expect(accepts(fromJsonSchema(document), value)).toBe(isAccepted);
    expect(compile(document)(value)).toBe(!isAccepted);
  });
});
