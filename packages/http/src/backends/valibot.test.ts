import * as f from '@formglot/schema';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { stockTexts, told } from '../testing/told.ts';

function issuesOf(schema: v.GenericSchema, input: unknown): [v.BaseIssue<unknown>, ...v.BaseIssue<unknown>[]] {
  const { issues } = v.safeParse(v.object({ a: schema }), { a: input });
  if (!issues) throw new Error('The input is valid');
  return issues;
}

const read = (schema: v.GenericSchema, input: unknown) => told({ issues: issuesOf(schema, input) }, { a: input ?? '' });

test.each<[v.GenericSchema, unknown, string]>([
  [v.string(), undefined, 'missing'],
  [v.number(), 'hunter2', 'float_type'],
  [v.pipe(v.string(), v.nonEmpty()), '', 'missing'],
  [v.pipe(v.string(), v.minLength(9)), 'hunter2', 'string_too_short {"min_length":9}'],
  [v.pipe(v.string(), v.length(2)), 'hunter2', 'string_length {"length":2}'],
  [v.pipe(v.string(), v.minWords('en', 2)), 'hunter2', 'too_few_words {"min_words":2}'],
  [v.pipe(v.string(), v.maxBytes(2)), 'hunter2', 'bytes_too_long {"max_length":2}'],
  [v.pipe(v.number(), v.maxValue(1.5)), 2, 'less_than_equal {"le":1.5}'],
  [v.pipe(v.number(), v.gtValue(0)), 0, 'greater_than {"gt":0}'],
  [v.pipe(v.number(), v.multipleOf(5)), 2, 'multiple_of {"multiple_of":5}'],
  [v.pipe(v.number(), v.notValue(2)), 2, 'not_allowed'],
  [v.pipe(v.string(), v.minValue('2031-02-03')), '2020-01-01', 'greater_than_equal {"ge":"2031-02-03"}'],
  [v.pipe(v.string(), v.email()), 'hunter2', 'email_parsing'],
  [v.pipe(v.string(), v.isoDate()), 'hunter2', 'date_parsing'],
  [v.pipe(v.string(), v.regex(/^\d$/u)), 'hunter2', 'string_pattern_mismatch {"pattern":"^\\\\d$"}'],
  [v.pipe(v.string(), v.startsWith('AB')), 'hunter2', 'string_starts_with {"part":"AB"}'],
  [v.pipe(v.string(), v.excludes('2')), 'hunter2', 'string_excludes {"part":"2"}'],
  [v.pipe(v.file(), v.maxSize(2)), new File(['abc'], 'a'), 'file_too_large {"max_size":2}'],
  [v.picklist(['aisle', 2]), 'hunter2', 'literal_error {"expected":["aisle",2]}'],
  [v.literal(true), false, 'must_accept {"expected":[true]}'],
  [
    v.pipe(
      v.string(),
      v.check(() => false),
    ),
    'hunter2',
    'value_error',
  ],
  [
    v.pipe(
      v.string(),
      v.check(() => false, 'Pick another'),
    ),
    'hunter2',
    'value_error "Pick another"',
  ],
])('%# gives the same as an issue and flattened, without the input', (schema, input, fault) => {
  const issues = issuesOf(schema, input);
  const stripped = issues.map(({ input: _, ...issue }) => issue);
  for (const body of [issues, stripped, v.flatten(issues), { errors: v.flatten(issues) }]) {
    expect(told(body, { a: input ?? '' })).toEqual([`a ${fault}`]);
    expect(stockTexts(body)).toEqual([undefined]);
  }
});

test('reads a whole result and a thrown error', () => {
  const result = v.safeParse(v.object({ legs: v.array(v.strictObject({ fare: v.number() })) }), { legs: [{ tip: 1 }] });
  for (const body of [result, { error: result.issues && new v.ValiError(result.issues) }]) {
    expect(told(body)).toEqual(['legs.0.fare missing', 'legs.0.tip extra_forbidden']);
  }
});

test("an author's sentence stays beside the code, unless it quotes the input", () => {
  const atLeast = (message: string) => read(v.pipe(v.string(), v.minLength(9, message)), 'hunter2');
  expect(atLeast('Use 9 letters, not 7')).toEqual(['a string_too_short {"min_length":9} "Use 9 letters, not 7"']);
  expect(atLeast('Länge: >=9 erwartet, 7 erhalten')).toEqual(['a string_too_short {"min_length":9}']);
  expect(
    read(
      v.number(({ received }) => `${received} erhalten`),
      'hunter2',
    ),
  ).toEqual(['a float_type']);
});

test('a union gives the errors inside its value, or one for the value', () => {
  const models = v.union([v.object({ seat: v.number() }), v.object({ berth: v.number() })]);
  expect(read(models, { seat: 'x' })).toEqual(['a.seat float_type', 'a missing {"field_name":"berth"}']);
  expect(read(v.union([v.literal(1), v.literal(2)]), 3)).toEqual(['a literal_error {"expected":[1,2]}']);
});

test("Formglot's fields keep their code under valibot's own parser", () => {
  expect(read(f.decimal({ places: 1 }), '1.25')).toEqual(['a decimal_max_places {"decimal_places":1}']);
});

test("flatten's own words can be fields", () => {
  const values = { root: '', nested: { name: '' } };
  expect(told({ root: ['Closed'], nested: { root: ['Too deep'], 'nested.name': ['Taken'] } }, values)).toEqual([
    'root value_error "Too deep"',
    'nested.name value_error "Taken"',
    '* value_error "Closed"',
  ]);
});

test("the form's value tells a list's length from a text's", () => {
  const issues = issuesOf(v.pipe(v.array(v.string()), v.minLength(2)), ['x']);
  const stripped = issues.map(({ input: _, ...issue }) => issue);
  const standard = issues.map(({ message }) => ({ message, path: ['a'] }));
  const piped = { statusCode: 400, message: [`a: ${issues[0].message}`] };
  for (const body of [issues, stripped, standard, piped, v.flatten(issues), { errors: v.flatten(issues).nested }]) {
    expect(told(body, { a: ['x'] })).toEqual(['a too_short {"min_length":2}']);
  }
});
