import { readFileSync } from 'node:fs';
import { locales } from '@formglot/messages';
import { entriesOf } from '@formglot/messages/loading/entries.ts';
import { expect, test } from 'vitest';
import { findingsOf } from './findings.ts';

const reasons = (catalog, locale = 'pl', options = { partial: true }) =>
  findingsOf(
    { locale, entries: [...entriesOf(catalog)] },
    options,
    new Map(catalog.sold_out && [['sold_out', new Map()]]),
  ).map(({ reason }) => reason);
const shipped = (tag) =>
  JSON.parse(readFileSync(new URL(`../../../messages/locales/${tag}.json`, import.meta.url), 'utf8'));

test.each(locales)('finds nothing in the %s catalog', (locale) => {
  expect(reasons(shipped(locale), locale, {})).toEqual([]);
});

test('reports a missing or empty key, unless another kind of key gives its message', () => {
  const catalog = { ...shipped('de'), taken: undefined, offline: '', missing: undefined, 'Field required': 'Pflicht' };
  expect(reasons(catalog, 'de', {})).toEqual(['missing key "taken"', 'missing key "offline"']);
});

test.each([
  { sold_out: '{{left}}', labels: { a: '{{' }, Required: 'x' },
  { 'value_error.any_str.max_length': '{0}', 'value_error.color': '{reason}', decimal_parsing: '{{label}}' },
  { missing: 'IBAN:ssa 10:30', int_parsing: '$t(missing)', too_long: '%{max_length}' },
  { too_short: '{{count}}', string_pattern_mismatch: '{pattern}', taken_full: '{{label}}' },
  { 'from {} to {}': '{1} {0}', 'over {} item{}': '{}', 'over {}': '{gt}', 'as \\d{5}': '\\d{5}' },
  {
    too_long_zero: 'a',
    too_long_one: 'b',
    too_long_few: '{{max_length}}',
    too_long_many: '{{max_length}}',
    too_long_other: '{{max_length}}',
  },
])('accepts %j', (catalog) => {
  expect(reasons(catalog)).toEqual([]);
});

test.each([
  [{ mising: 'x' }, 'unknown key "mising"'],
  [{ value_error: { any_str: { longest: 'x' } } }, 'unknown key "value_error.any_str.longest"'],
  [{ ui_attention_two: 'x' }, 'pl has no plural form "two"'],
  [{ greater_than: '{{min}}' }, 'has the unknown placeholder {{min}}. It can use {{gt}}, {{label}}'],
  [{ greater_than: 'x' }, '"greater_than" lacks the placeholder {{gt}}'],
  [{ 'value_error.number.not_gt': '{0} {1}' }, 'has the unknown placeholder {{1}}'],
  [{ sold_out: '{{left}' }, 'has a broken placeholder'],
  [{ missing: ':attribute fehlt' }, '"missing" is never shown, since nothing fills its :attribute'],
  [{ fields: { a: { missing: ':Attribute fehlt' } } }, 'nothing fills its :Attribute'],
  [{ too_long: '{max_length, plural, =3 {x} other {#}}' }, '"too_long" is never shown'],
  [{ missing: '$t(nowhere)' }, 'nothing fills its $t(nowhere)'],
  [{ missing: '{who, select, a {x} other {y}}' }, 'is never shown'],
  [{ 'over {}': '{0} {1}' }, 'has a placeholder that its key has not: {1}'],
  [{ 'from {} to {}': '{}' }, "uses 1 of its key's 2 placeholders"],
  [{ too_long_one: 'x', too_long_other: '{{max_length}}' }, 'missing plural form "too_long_few"'],
])('reports %j', (catalog, reason) => {
  expect(reasons(catalog)).toContainEqual(expect.stringContaining(reason));
});

test('lets no form that serves several numbers leave its number out', () => {
  expect(reasons({ too_long_one: 'x' }, 'ru')).toContain('"too_long_one" lacks the placeholder {{max_length}}');
});
