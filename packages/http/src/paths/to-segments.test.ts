import { expect, test } from 'vitest';
import { type RawPath, toSegments } from './to-segments.ts';

const keys = (raw: RawPath) => toSegments(raw).map(({ key }) => key);

test.each([
  ['rows.2.cost', ['rows', 2, 'cost']],
  ['rows[2].cost', ['rows', 2, 'cost']],
  ['cart[rows][2][cost]', ['cart', 'rows', 2, 'cost']],
  ['[rows][2]', ['rows', 2]],
  ['.rows.[2]', ['rows', 2]],
  ['hosts[a.b]', ['hosts', 'a.b']],
  ['hosts["a.b]\\"c"].port', ['hosts', 'a.b]"c', 'port']],
  ["$.hosts['it\\'s']", ['$', 'hosts', "it's"]],
  ['years["2020"]', ['years', '2020']],
  ['codes.007', ['codes', '007']],
  ['tags[]', ['tags', '']],
  ['open[end', ['open', '[end']],
  ['/rows/2', ['rows', 2]],
  ['', ['']],
])('splits the name %j', (name, expected) => {
  expect(keys({ name })).toEqual(expected);
});

test.each([
  ['', []],
  ['#', []],
  ['/', ['']],
  ['/a.b/0', ['a.b', 0]],
  ['/a~1b/c~0d/~01', ['a/b', 'c~d', '~1']],
  ['#/gr%C3%B6%C3%9Fe/100%', ['größe', '100%']],
  ['/a%20b', ['a%20b']],
  ['rows/1', ['rows', 1]],
])('splits the pointer %j', (pointer, expected) => {
  expect(keys({ pointer })).toEqual(expected);
});

test('takes given keys literally, and no path as the form', () => {
  expect(keys({ path: ['a.b', '0', 'list[int]'] })).toEqual(['a.b', '0', 'list[int]']);
  expect(keys({})).toEqual([]);
});

test('leaves off what is past the limit', () => {
  const huge = [{ name: 'a.'.repeat(1e6) }, { pointer: '/a'.repeat(1e6) }, { path: Array(1e6).fill('a') }];
  expect(huge.map((raw) => keys(raw).length)).toEqual([256, 256, 256]);
});
