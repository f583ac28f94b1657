import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFieldName, toPath } from './path.ts';

test.each([
  [[], ''],
  [['items', 1, 'price'], 'items.1.price'],
  [[0, 'a'], '0.a'],
  [['limits', 'eu.example.com'], 'limits["eu.example.com"]'],
  [['codes', '404', 'text'], 'codes["404"].text'],
  [['a[0]', ''], '["a[0]"][""]'],
  [['say "hi"'], '["say \\"hi\\""]'],
  [["o'neil", 'north east'], "o'neil.north east"],
])('%j is %s', (path, name) => {
  expect(toFieldName(path)).toBe(name);
  expect(toPath(name)).toEqual(path);
});

test('reads bracketed rows too', () => {
  expect(toPath('items[1].tags[0]')).toEqual(['items', 1, 'tags', 0]);
});

const awkward = fc.string({ unit: fc.constantFrom(...'.[]"\'\\01a \n\u2028') });

test('path and name round-trip', () => {
  const key = fc.oneof(fc.nat(), awkward, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(key), (path) => void expect(toPath(toFieldName(path))).toEqual(path)),
    { seed: 1, numRuns: 3000 },
  );
});

test('any text gives a path whose name is stable', () => {
  fc.assert(
    fc.property(awkward, (name) => void expect(toPath(toFieldName(toPath(name)))).toEqual(toPath(name))),
    { seed: 1, numRuns: 3000 },
  );
});
