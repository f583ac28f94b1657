import { describe, expect, test } from 'vitest';
import ar from '../../locales/ar.json';
import en from '../../locales/en.json';
import { toCatalog } from './to-catalog.ts';

test('leaves our own catalogs as they are', () => {
  const app = {
    out_of_stock: 'Noch {{left, number}}',
    labels: { a: { 'b.c': 'B' } },
    fields: { 'a.*': { missing: 'M' } },
  };
  for (const catalog of [en, ar, app]) expect(toCatalog(catalog)).toEqual(catalog);
});

test.each([
  [{ 'value_error.any_str.max_length': 'Max {0}' }, { string_too_long: 'Max {{max_length}}' }],
  [{ value_error: { any_str: { min_length: 'Min {}' } } }, { string_too_short: 'Min {{min_length}}' }],
  [{ value_error: { 'number.not_gt': '{field} > {limit_value!r}' } }, { greater_than: '{{label}} > {{gt}}' }],
  [{ 'type_error.enum': 'Nur {0}' }, { enum: 'Nur {{expected}}' }],
  [{ 'value_error.list.max_items_few': 'Max %d' }, { too_long_few: 'Max {{max_length}}' }],
  [{ 'value_error.my.own': '{1} und {0}' }, { 'value_error.my.own': '{{1}} und {{0}}' }],
  [{ string_too_short: 'Min {min_length}' }, { string_too_short: 'Min {{min_length}}' }],
  [{ file_too_large: 'Max {0}' }, { file_too_large: 'Max {{max_size}}' }],
  [{ string_pattern_mismatch: 'Wie \\d{5} oder [a-z]{2}' }, { string_pattern_mismatch: 'Wie \\d{5} oder [a-z]{2}' }],
  [
    { too_short: '{min_length} fila{expected_plural}' },
    { too_short_one: '{{min_length}} fila', too_short_other: '{{min_length}} filas' },
  ],
  [{ 'Over %(max)d%% of %s': '%(max)d %% von %2$s' }, { 'Over {max:d}% of {}': '{max} % von {1}' }],
  [{ formglot: { taken: 'Weg' } }, { taken: 'Weg' }],
  [{ taken: '', missing: null, offline: ' ' }, {}],
  [
    { 'labels.items': 'Posten', 'labels.items.*.price': 'Preis' },
    { labels: { items: 'Posten', 'items.*.price': 'Preis' } },
  ],
])('converts %j', (given, expected) => {
  expect(toCatalog(given)).toEqual(expected);
});

test('words only its own error with a type that says more than its code', () => {
  const catalog = toCatalog({ 'value_error.color': 'Keine Farbe: {0}' });
  expect(catalog).toEqual({
    'value_error.color': 'Keine Farbe: {{reason}}',
    'value is not a valid color: {reason}': 'Keine Farbe: {reason}',
  });
});

test('prefers our code to a pydantic type, and that to a sentence, in any order', () => {
  const entries = [
    ['String should have at least {} characters', 'sentence {}'],
    ['value_error.any_str.min_length', 'type {0}'],
    ['string_too_short_other', 'code'],
  ];
  for (const order of [(list) => list, (list) => list.toReversed()]) {
    expect(toCatalog(Object.fromEntries(order(entries.slice(0, 2)))).string_too_short).toBe('type {{min_length}}');
    expect(Object.keys(toCatalog(Object.fromEntries(order(entries))))).not.toContain('string_too_short');
  }
});

describe("a translation of pydantic's sentence", () => {
  test.each([
    ['Field required', 'Pflicht', { missing: 'Pflicht' }],
    ['ensure this value has at most {} characters', 'Max {}', { string_too_long: 'Max {{max_length}}' }],
    ['Input should be greater than {}', 'Über {0}', { greater_than: 'Über {{gt}}' }],
    ['List should have at least {} items after validation, not {}', 'Min {}', { too_short: 'Min {{min_length}}' }],
    ['Input should be a valid URL, {}', 'Keine Adresse', { url_parsing: 'Keine Adresse' }],
  ])('words its code: %s', (key, text, derived) => {
    expect(toCatalog({ [key]: text })).toEqual({ [key]: text, ...derived });
  });

  test.each([
    ['a hole carries English', 'Decimal input should have no more than {} in total', 'Max {}'],
    ['it needs what only pydantic has', 'Input should be a valid URL, {}', 'Keine Adresse: {}'],
    ['it is for one limit', 'String should have at least 8 characters', 'Acht'],
    ['it says more than the code', 'value is not a valid color: {}', 'Keine Farbe'],
    ['it is not translated', 'Field required', 'Field required'],
  ])('does not where %s', (_, key, text) => {
    expect(toCatalog({ [key]: text })).toEqual({ [key]: text });
  });
});

test('takes __proto__ as a key like any other', () => {
  const catalog = toCatalog(
    JSON.parse('{"__proto__":{"hit":"x"},"labels":{"__proto__":{"hit":"x"}},"constructor":"y"}'),
  );
  expect(JSON.stringify(catalog)).toBe('{"__proto__.hit":"x","constructor":"y","labels":{"__proto__":{"hit":"x"}}}');
  expect([{}.hit, catalog.hit, catalog.labels.hit]).toEqual([undefined, undefined, undefined]);
});

test('refuses what is no catalog', () => {
  const loop = {};
  loop.again = loop;
  expect(() => toCatalog(loop)).toThrow('nested more than 32 deep');
  expect(() => toCatalog({ a: { b: 3 } })).toThrow('"a.b" is not text');
  expect(() => toCatalog([])).toThrow('not an object of translations');
  expect(() => toCatalog({ $formglot: { format: '2' } })).toThrow('Update formglot');
  expect(() => toCatalog({ a: 'x', b: 'y' }, { maxEntries: 1 })).toThrow('more than 1 entries');
  expect(toCatalog({ a: 'x' }, { maxEntries: 1 })).toEqual({ a: 'x' });
});
