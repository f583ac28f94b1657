import * as v from 'valibot';
import { expect, test } from 'vitest';
import { mappingFor } from './to-fault.ts';
import { validate } from './validate.ts';

/** Builds each of valibot's exports, to learn its kind and type. */
function everySchemaAndAction() {
  const attempts = [[v.string()], [v.object({}), []], [[v.string()]], ['key', []], [['md5']], [{}]];
  return Object.entries(v).flatMap(([name, make]) => {
    if (/^(_|[A-Z]|set[A-Z]|delete|get|(safeP|p)arse(r?)(Async)?$)/.test(name)) return [];
    const made = attempts.flatMap((args) => {
      try {
        return [make(...args)];
      } catch {
        return [];
      }
    });
    if (!made.length) throw new Error(`The test cannot build v.${name}`);
    return made.filter((item) => item?.reference === make).slice(0, 1);
  });
}

test('every valibot schema and action that can raise an issue has a mapping', () => {
  const raising = everySchemaAndAction().filter((item) => /addIssue/.test(`${item['~run']}`));
  expect(raising.length).toBeGreaterThan(140);
  expect(raising.map(({ type }) => type).filter((type) => !mappingFor(type))).toEqual([]);
});

const text = (...actions) => v.pipe(v.string(), ...actions);
const number = (...actions) => v.pipe(v.number(), ...actions);
const items = (...actions) => v.pipe(v.array(v.any()), ...actions);
const file = new File(['abc'], 'a.txt', { type: 'text/plain' });

test.each([
  [v.string(), 1, 'string_type', {}],
  [v.string(), null, 'missing', {}],
  [v.number(), Number.NaN, 'missing', {}],
  [v.number(), 'x', 'float_type', {}],
  [v.picklist(['a', 'b c', 3]), 'x', 'literal_error', { expected: ['a', 'b c', 3] }],
  [v.picklist(['a']), '', 'missing', {}],
  [v.literal(true), false, 'must_accept', { expected: [true] }],
  [v.pipe(v.boolean(), v.value(true)), false, 'must_accept', { expected: [true] }],
  [text(v.nonEmpty()), '', 'missing', {}],
  [items(v.nonEmpty()), [], 'too_short', { min_length: 1 }],
  [text(v.minLength(3)), 'a', 'string_too_short', { min_length: 3 }],
  [items(v.maxLength(1)), [1, 2], 'too_long', { max_length: 1 }],
  [text(v.length(5)), 'a', 'string_length', { length: 5 }],
  [text(v.words('en', 2)), 'a', 'too_few_words', { min_words: 2 }],
  [text(v.bytes(1)), 'ä', 'bytes_too_long', { max_length: 1 }],
  [text(v.regex(/^\d+$/)), 'a', 'string_pattern_mismatch', { pattern: '^\\d+$' }],
  [text(v.startsWith('x')), 'a', 'string_starts_with', { part: 'x' }],
  [text(v.email()), 'a', 'email_parsing', {}],
  [text(v.isoDate()), 'a', 'date_parsing', {}],
  [text(v.isoTimestamp()), 'a', 'datetime_parsing', {}],
  [text(v.isoTimeSecond()), 'a', 'time_parsing', {}],
  [text(v.parseJson()), '{secret', 'json_invalid', {}],
  [number(v.gtValue(0)), 0, 'greater_than', { gt: 0 }],
  [number(v.maxValue(9)), 10, 'less_than_equal', { le: 9 }],
  [number(v.integer()), 1.5, 'int_from_float', {}],
  [number(v.notValue(3)), 3, 'not_allowed', {}],
  [v.pipe(v.bigint(), v.minValue(5n)), 1n, 'greater_than_equal', { ge: '5' }],
  [v.pipe(v.date(), v.minValue(new Date(1000))), new Date(0), 'greater_than_equal', { ge: '1970-01-01T00:00:01.000Z' }],
  [v.pipe(v.file(), v.maxSize(2)), file, 'file_too_large', { max_size: 2 }],
  [v.pipe(v.file(), v.mimeType(['image/png'])), file, 'file_format', { accept: ['image/png'] }],
  [v.pipe(v.set(v.any()), v.minSize(1)), new Set(), 'too_short', { min_length: 1 }],
  [text(v.check(() => false)), 'a', 'value_error', {}],
])('case %#: %o', (schema, input, code, params) => {
  expect(validate(schema, input).problems).toStrictEqual([{ field: '', path: [], code, params }]);
});

test("keeps an author's message, however it was given", () => {
  const textOf = (schema, input) => validate(schema, input).problems.map(({ code, text }) => [code, text]);
  expect(textOf(text(v.minLength(3, 'Longer')), 'a')).toEqual([['string_too_short', 'Longer']]);
  expect(textOf(text(v.minLength(3, (issue) => `Use ${issue.requirement}`)), 'a')).toEqual([
    ['string_too_short', 'Use 3'],
  ]);
  expect(textOf(v.message(text(v.email()), 'Mail'), 'a')).toEqual([['email_parsing', 'Mail']]);
  expect(textOf(v.object({ a: v.string('Say a') }), {})).toEqual([['missing', 'Say a']]);
  expect(textOf(v.union([v.string(), v.number()], 'Either'), true)).toEqual([['value_error', 'Either']]);
  expect(textOf(text(v.rawCheck(({ addIssue }) => addIssue({ message: 'Raw' }))), 'a')).toEqual([
    ['value_error', 'Raw'],
  ]);
});
