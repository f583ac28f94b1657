import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { found, summarize } from '../testing/found.ts';

const Devices = f.byKey((key) =>
  key.startsWith('rtr')
    ? v.object({ asn: f.integer() })
    : key.startsWith('switch')
      ? v.object({ ports: f.integer() })
      : undefined,
);

test("a key picks its value's schema", () => {
  const input = { rtr1: { asn: '65000' }, 'switch.a': { ports: '48', asn: 1 } };
  const output = { rtr1: { asn: 65000 }, 'switch.a': { ports: 48 } };
  expect(found(Devices, input)).toEqual(output);
  expect(v.parse(Devices, input)).toEqual(output);
  expect(found(Devices, { rtr1: { ports: 1 }, hub: {} })).toEqual(['rtr1.asn missing', 'hub extra_forbidden']);
});

test('a picked schema may be async, and built anew each time', async () => {
  const schema = f.byKey((key) =>
    v.pipeAsync(
      f.text(),
      f.remote(async (value) => value !== key, { code: 'taken' }),
    ),
  );
  expect(summarize(await f.validateAsync(schema, { a: 'b', c: 'c' }))).toEqual(['c taken']);
});

test('unknown keys are dropped, kept or refused, and a record checks its keys', () => {
  const input = { a: '1', b: '2' };
  const entries = { a: f.integer() };
  expect([v.object, v.looseObject, v.strictObject].map((make) => found(make(entries), input))).toEqual([
    { a: 1 },
    { a: 1, b: '2' },
    ['b extra_forbidden'],
  ]);
  expect(found(v.record(v.pipe(v.string(), v.minLength(2)), f.integer()), { a: '1', bb: 'x' })).toEqual([
    'a string_too_short',
    'bb int_parsing',
  ]);
});
