import { toFieldName } from '@formglot/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitName } from './split-name.ts';

test.each([
  ['a', ['a']],
  ['a.b.0', ['a', 'b', 0]],
  ['a[b][0].c', ['a', 'b', 0, 'c']],
  ['a[][b][]', ['a', null, 'b', null]],
  ['a[b.c]', ['a', 'b.c']],
  ['a["b.c"]["0"]', ['a', 'b.c', '0']],
  ['[0].a', [0, 'a']],
  ['a[007][-1][1e3]', ['a', '007', '-1', '1e3']],
  ['a[99999999999999999999]', ['a', '99999999999999999999']],
])('%s is %j', (name, steps) => {
  expect(splitName(name)).toEqual(steps);
});

test.each(['', '.', '.a', 'a.', 'a..b', 'a[', 'a]', 'a[b]c', 'a[[b]]', 'a.[b]'])('%j is one key', (name) => {
  expect(splitName(name)).toEqual([name]);
});

test('reads whatever toFieldName writes', () => {
  const key = fc.oneof(fc.nat(), fc.string({ unit: fc.constantFrom(...'a0.[]"\\ \nü') }));
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (path) => void expect(splitName(toFieldName(path))).toEqual(path)),
    { seed: 4, numRuns: 2000 },
  );
});
