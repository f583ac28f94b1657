// Set up before every file of unit tests, so that each fuzzed parser is also shown to leave the prototypes alone.
import { afterAll, expect } from 'vitest';

function members(): Map<string, unknown> {
  const owners = [Object, Array, String, Number, Function, Map, Set].flatMap((type) => [
    [type.name, type] as const,
    [`${type.name}.prototype`, type.prototype] as const,
  ]);
  return new Map(
    owners.flatMap(([name, owner]) =>
      Reflect.ownKeys(owner).map((key) => [
        `${name}.${String(key)}`,
        Object.getOwnPropertyDescriptor(owner, key)?.value,
      ]),
    ),
  );
}

const before = members();
afterAll(() => {
  const after = members();
  const isKept = (name: string) => before.has(name) === after.has(name) && Object.is(before.get(name), after.get(name));
  expect([...before.keys(), ...after.keys()].filter((name) => !isKept(name))).toEqual([]);
});
