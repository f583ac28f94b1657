import { describe, expect, test } from 'vitest';
import { z as z3 } from 'zod/v3';
import { z as z4 } from 'zod/v4';
import { de } from 'zod/v4/locales';
import { stockTexts, told } from '../testing/told.ts';

// The calls that are used on both versions are alike, though their types are not.
const versions = [
  ['3', z3 as unknown as typeof z4],
  ['4', z4],
] as const;

describe.each(versions)('zod %s', (_, z) => {
  const failure = (schema: z4.ZodType, input: unknown) => z.object({ a: schema }).safeParse({ a: input });
  const read = (schema: z4.ZodType, input: unknown) => told(failure(schema, input).error?.issues, { a: input ?? '' });

  test.each<[z4.ZodType, unknown, string]>([
    [z.string(), undefined, 'missing'],
    [z.number(), null, 'missing'],
    [z.string(), 4, 'string_type'],
    [z.coerce.number(), 'four', 'float_type'],
    [z.number().int(), 1.5, 'int_type'],
    [z.boolean(), 'on', 'bool_type'],
    [z.array(z.string()), 'x', 'list_type'],
    [z.string().min(3), 'x', 'string_too_short {"min_length":3}'],
    [z.string().max(1), 'xx', 'string_too_long {"max_length":1}'],
    [z.string().length(4), 'x', 'string_length {"length":4}'],
    [z.array(z.string()).min(2), [], 'too_short {"min_length":2}'],
    [z.array(z.number()).max(1), [1, 2], 'too_long {"max_length":1}'],
    [z.number().positive(), 0, 'greater_than {"gt":0}'],
    [z.number().min(-1.5), -2, 'greater_than_equal {"ge":-1.5}'],
    [z.number().lt(5), 5, 'less_than {"lt":5}'],
    [z.number().max(5), 6, 'less_than_equal {"le":5}'],
    [z.number().multipleOf(5), 6, 'multiple_of {"multiple_of":5}'],
    [z.coerce.date().min(new Date('2031-02-03')), '2020-01-01', 'greater_than_equal {"ge":"2031-02-03T00:00:00.000Z"}'],
    [z.string().email(), 'x', 'email_parsing'],
    [z.string().url(), 'x', 'url_parsing'],
    [z.string().uuid(), 'x', 'uuid_parsing'],
    [z.string().date(), 'x', 'date_parsing'],
    [z.string().datetime(), 'x', 'datetime_parsing'],
    [z.string().ulid(), 'x', 'string_pattern_mismatch {"format":"ulid"}'],
    [z.string().startsWith('AB'), 'x', 'string_starts_with {"part":"AB"}'],
    [z.string().endsWith('AB'), 'x', 'string_ends_with {"part":"AB"}'],
    [z.string().includes('AB'), 'x', 'string_includes {"part":"AB"}'],
    [z.enum(['aisle', 'window']), 'wing', 'literal_error {"expected":["aisle","window"]}'],
    [z.literal(true), false, 'must_accept {"expected":[true]}'],
    [z.string().refine(() => false), 'x', 'value_error'],
  ])('%# gives the same as an issue and as a sentence', (schema, input, fault) => {
    expect(read(schema, input)).toEqual([`a ${fault}`]);
    expect(told(failure(schema, input).error?.flatten(), { a: '' })).toEqual([`a ${fault}`]);
  });

  test("keeps an author's sentence beside the code, though it is another check's stock wording", () => {
    expect(read(z.string().min(3, 'Make it longer'), 'x')).toEqual([
      'a string_too_short {"min_length":3} "Make it longer"',
    ]);
    expect(read(z.string().min(1, 'Required'), '')).toEqual(['a string_too_short {"min_length":1} "Required"']);
    expect(
      read(
        z.string().refine(() => false, 'Invalid email'),
        'x',
      ),
    ).toEqual(['a value_error "Invalid email"']);
  });

  test('keeps only the stock wording that is fit for people', () => {
    const schema = z.object({
      a: z.string().email(),
      b: z.string().regex(/^\d$/),
      c: z.enum(['x', 'y']),
      d: z.number(),
    });
    const { error } = schema.safeParse({ a: 'hunter2', b: 'hunter2', c: 'hunter2', d: 'hunter2' });
    expect(stockTexts(error?.issues)).toEqual([
      expect.stringMatching(/^Invalid email/),
      undefined,
      undefined,
      undefined,
    ]);
    expect(told(error?.issues).join()).not.toContain('hunter2');
  });

  test('is found wherever a handler puts it, beside fields of the same names', () => {
    const result = z.object({ legs: z.array(z.object({ fare: z.number() })) }).safeParse({ legs: [{}] });
    const { error } = result;
    const issues = error?.issues;
    const values = { legs: [{ fare: '' }], errors: '', message: '', issues: [] };
    const bodies = [
      result,
      error,
      issues,
      { errors: issues },
      { error: { details: issues } },
      { data: error },
      { message: error?.message },
    ];
    for (const body of bodies) expect(told(body, values)).toEqual(['legs.0.fare missing']);
  });

  test('names each unknown key', () => {
    expect(read(z.strictObject({}), { b: 1, c: 2 })).toEqual(['a.b extra_forbidden', 'a.c extra_forbidden']);
  });

  test('a union gives the errors inside its value, or one for the value', () => {
    const models = z.union([z.string(), z.object({ seat: z.number() }), z.object({ berth: z.number() })]);
    expect(read(models, { seat: 'x' })).toEqual(['a.seat float_type', 'a missing {"field_name":"berth"}']);
    expect(read(z.union([z.literal(1), z.literal('max')]), 2)).toEqual(['a literal_error {"expected":[1,"max"]}']);
    expect(read(z.union([z.number(), z.string()]), true)).toEqual(['a float_type']);
    const tagged = z.discriminatedUnion('by', [z.object({ by: z.literal('air') }), z.object({ by: z.literal('sea') })]);
    expect(read(tagged, { by: 'rail' })).toEqual(['a.by literal_error {"expected":["air","sea"]}']);
  });
});

test("a union's own sentence stands for its branches", () => {
  const { error } = z4.union([z4.number(), z4.boolean()], 'Give a count').safeParse('x');
  expect(told(error)).toEqual(['* value_error "Give a count"']);
});

test("a record's bad key is read as what is wrong with it", () => {
  const { error } = z4.record(z4.string().min(2), z4.number()).safeParse({ x: 1 });
  expect(told(error)).toEqual(['x string_too_short {"min_length":2}']);
});

test('a regular expression is not shown in another language either', () => {
  const { error } = z4.string().regex(/^\d$/).safeParse('x', { error: de().localeError });
  expect(told(error)).toEqual(['* string_pattern_mismatch {"pattern":"^\\\\d$"}']);
});
