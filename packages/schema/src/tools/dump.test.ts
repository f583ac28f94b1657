import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as f from '../index.ts';
import { found } from '../testing/found.ts';

const Disk = v.variant('diskType', [
  v.object({ diskType: f.alias(f.choice(['ssd']), 'disk-type'), sizeGb: f.alias(f.integer(), 'size-gb') }),
  v.object({ diskType: f.alias(f.choice(['nfs']), 'disk-type'), sizeGb: f.alias(f.integer(), 'quota') }),
]);
const Machine = v.strictObject({
  instanceId: v.pipe(f.alias(f.text(), 'instance-id'), v.minLength(2)),
  hostName: v.optional(f.alias(f.nullable(f.text()), 'host-name')),
  disks: f.list(Disk),
  owner: f.optional(
    v.union([
      v.object({ a: f.optional(f.text()) }),
      v.object({ a: f.text(), teamId: f.alias(f.integer(), 'team-id') }),
    ]),
  ),
});
const wire = { 'instance-id': 'i-1', 'host-name': null, disks: [{ 'disk-type': 'nfs', quota: 5 }] };
const output = { instanceId: 'i-1', hostName: null, disks: [{ diskType: 'nfs', sizeGb: 5 }] };

test('an alias reads the wire name and its own, and reports at its own', () => {
  expect(found(Machine, wire)).toStrictEqual(output);
  expect(found(Machine, output)).toStrictEqual(output);
  expect(found(Machine, { ...wire, 'instance-id': 'i' })).toEqual(['instanceId string_too_short']);
});

test('writes wire names back, by the branch that the value is of', () => {
  expect(f.dump(Machine, output)).toStrictEqual(wire);
  expect(f.dump(Machine, { ...output, owner: { a: 'x', teamId: 1 } }).owner).toEqual({ a: 'x', 'team-id': 1 });
  expect(Object.keys(f.dump(Machine, { ...output, owner: undefined }, { omitAbsent: true }))).toEqual([
    'instance-id',
    'disks',
  ]);
});

test('gives JSON for what plain schemas hold', () => {
  const schema = v.object({ at: v.date(), big: v.bigint(), tags: v.set(v.string()) });
  expect(f.dump(schema, { at: new Date(0), big: 2n ** 64n, tags: new Set(['a']) })).toEqual({
    at: '1970-01-01T00:00:00.000Z',
    big: '18446744073709551616',
    tags: ['a'],
  });
});

test('roundTrip lists what was added, dropped, retyped and changed', () => {
  expect(f.roundTrip(Machine, wire)).toEqual([]);
  const schema = v.object({
    name: f.text(),
    rows: f.list(v.object({ n: f.integer(), copies: f.optional(f.integer(), 1) })),
  });
  expect(f.roundTrip(schema, { name: ' a', extra: 0, rows: [{ n: '1' }] })).toEqual([
    { field: 'name', path: ['name'], change: 'changed', before: ' a', after: 'a' },
    { field: 'extra', path: ['extra'], change: 'dropped', before: 0 },
    { field: 'rows.0.n', path: ['rows', 0, 'n'], change: 'retyped', before: '1', after: 1 },
    { field: 'rows.0.copies', path: ['rows', 0, 'copies'], change: 'added', after: 1 },
  ]);
  expect(() => f.roundTrip(schema, {})).toThrow(f.ValidationError);
});
