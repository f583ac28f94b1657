import { type Description, describe, type Schema } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';

/** What a schema expects at one place. It settles what names leave open, such as whether `codes[404]` is a row. */
export interface EntryShape {
  /** One for each branch of a union, and none where the schema says nothing. */
  readonly options: readonly Description[];
  readonly isNullable: boolean;
  /** The schema's own key for a name that it declares, be that the key or its alias. */
  readonly keyFor: (name: string) => string | undefined;
  readonly at: (key: Key) => EntryShape;
}

const shapes = new WeakMap<Schema, EntryShape>();

function withinItself(description: Description): Description[] {
  const { fields = {}, items = [], options = [], item, rest, values } = description;
  const parts = [...Object.values(fields), ...items, ...options, item, rest, values];
  return [description, ...parts.flatMap((part) => (part ? withinItself(part) : []))];
}

function partAt({ fields, items, item, rest, values }: Description, key: Key): Description | undefined {
  if (typeof key === 'number') return items?.[key] ?? item ?? rest;
  return fields && Object.hasOwn(fields, key) ? fields[key] : (values ?? rest);
}

function namesIn({ fields = {} }: Description): [name: string, key: string][] {
  return Object.entries(fields).flatMap(([key, { alias = key }]): [string, string][] => [
    [key, key],
    [alias, key],
  ]);
}

function createShape(given: readonly (Description | undefined)[], byId: ReadonlyMap<unknown, Description>): EntryShape {
  // A set's loop also visits what is added on the way, and each only once.
  const reached = new Set(given);
  for (const one of reached)
    for (const next of one?.ref ? [byId.get(one.ref)] : (one?.options ?? [])) reached.add(next);
  const options = [...reached].filter((one): one is Description => !!one && !one.ref && !one.options);
  let keys: Map<string, string> | undefined;
  return {
    options,
    isNullable: [...reached].some((one) => one?.nullable),
    keyFor(name) {
      keys ??= new Map(options.flatMap(namesIn));
      return keys.get(name);
    },
    at: (key) =>
      createShape(
        options.map((option) => partAt(option, key)),
        byId,
      ),
  };
}

export function shapeOf(schema: Schema): EntryShape {
  let shape = shapes.get(schema);
  if (!shape) {
    const root = describe(schema);
    shape = createShape([root], new Map(withinItself(root).map((part) => [part.id, part])));
    shapes.set(schema, shape);
  }
  return shape;
}
