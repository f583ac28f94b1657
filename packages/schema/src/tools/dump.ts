import type * as v from 'valibot';
import { inspect } from '../describe/inspect.ts';
import { aliasOf } from '../engine/entry-keys.ts';
import { evaluateRoot } from '../engine/evaluate.ts';
import { assertSchema, type Node, type Schema, toNode } from '../engine/valibot.ts';
import { excessOf } from '../excess-of.ts';
import { isPlainObject } from '../is-same.ts';
import type { Limits } from '../limits.ts';
import { problem } from '../problem.ts';
import { toLimits } from '../to-limits.ts';
import { createContext } from '../validate.ts';
import { ValidationError } from '../validation-error.ts';

/** Options of `dump` and `roundTrip`, for how an output is written. */
export interface DumpOptions {
  /** Leave out the keys whose value is `null`, as well as those that have none. */
  readonly omitAbsent?: boolean;
  /** Bounds on the size of the value, in place of the default ones. */
  readonly limits?: Partial<Limits> | undefined;
}

/** The schemas that shaped a value: the branch of a union that takes it, and every side of an intersection. */
function coresOf(node: Node, value: unknown, options: DumpOptions): Node[] {
  const { core } = inspect(node, value);
  if (core.type === 'intersect') return core.options.flatMap((option) => coresOf(option, value, options));
  if (core.type !== 'union' && core.type !== 'variant') return [core];
  const keys = Object.keys(isPlainObject(value) ? value : {});
  // An object branch passes a value with more keys than it has, but cannot have produced it.
  const misfit = (option: Node) => {
    const outcome = evaluateRoot(option, value, createContext({ limits: options.limits }));
    return outcome.faults + outcome.coerced + keys.filter((key) => !Object.hasOwn(Object(outcome.value), key)).length;
  };
  const [best] = core.options.map((option) => [misfit(option), option] as const).sort(([a], [b]) => a - b);
  return best ? coresOf(best[1], value, options) : [];
}

function entryOf(core: Node, key: string): Node | undefined {
  if (core.entries && Object.hasOwn(core.entries, key)) return core.entries[key];
  const rest = core.type === 'record' || core.type === 'map' ? core.value : core.rest;
  return rest?.pick ? toNode(rest.pick(key)) : rest;
}

function write(nodes: readonly (Node | undefined)[], value: unknown, options: DumpOptions): unknown {
  if (value === null || value === undefined) return value;
  const cores = nodes.flatMap((node) => (node ? coresOf(node, value, options) : []));
  const own = cores.find((core) => core.field?.dump)?.field?.dump;
  if (own) return own(value);
  if (value instanceof Date) return value.toJSON();
  if (typeof value === 'bigint') return `${value}`;
  if (Array.isArray(value) || value instanceof Set) {
    const itemOf = (core: Node, index: number) =>
      core.items?.[index] ?? core.item ?? (core.type === 'set' ? core.value : core.rest);
    return Array.from(
      value,
      (item, index) =>
        write(
          cores.map((core) => itemOf(core, index)),
          item,
          options,
        ) ?? null,
    );
  }
  if (!isPlainObject(value) && !(value instanceof Map)) return value;
  const pairs: [string, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    pairs.flatMap(([key, part]) => {
      if (part === undefined || (part === null && options.omitAbsent)) return [];
      const entries = cores.map((core) => entryOf(core, key));
      return [[entries.map((entry) => entry && aliasOf(entry)).find(Boolean) ?? key, write(entries, part, options)]];
    }),
  );
}

/**
 * Turns a schema's output into data to send: aliased entries get their backend's keys, and dates, bigints, sets and
 * maps become JSON values. Files stay as they are. A value that is cyclic or past the limits throws a
 * `ValidationError`.
 *
 * @example
 * const Machine = v.object({ instanceId: f.alias(f.text(), 'instance-id') });
 * f.dump(Machine, { instanceId: 'i-1' }); // { 'instance-id': 'i-1' }
 */
export function dump<TSchema extends Schema>(
  schema: TSchema,
  value: v.InferOutput<TSchema>,
  options: DumpOptions = {},
): unknown {
  const excess = excessOf(value, toLimits(options.limits));
  if (excess) throw new ValidationError([problem([], excess)]);
  return write([assertSchema(schema)], value, options);
}
