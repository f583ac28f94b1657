import { tagsOf } from '../engine/entry-keys.ts';
import { type Node, produce, toNode } from '../engine/valibot.ts';
import type { Key, Path } from '../path.ts';

export type Choice = string | number | boolean;

/** One level of a schema, with its pipes and wrappers taken off. */
export interface Inspection {
  /** What reads the input: a field, a valibot leaf or a container. */
  core: Node;
  /** The checks on what `core` gives, in order. */
  actions: Node[];
  /** The schema that a pipe hands the value on to. */
  next?: Node | undefined;
  /** Outermost first. */
  wrappers: Node[];
  title?: string | undefined;
  description?: string | undefined;
  alias?: string | undefined;
  /** It may be left out. */
  isOptional?: boolean;
}

/** `value` is handed to a lazy schema's getter. With `keepsLazy`, a lazy schema is a core and its getter is not called. */
export function inspect(node: Node, value?: unknown, keepsLazy?: boolean): Inspection {
  const found = unwrap(node, value, keepsLazy);
  found.alias = node.alias ?? found.alias;
  return found;
}

function unwrap(node: Node, value: unknown, keepsLazy?: boolean): Inspection {
  if (node.pipe) {
    const [first, ...items] = node.pipe;
    const found = inspect(first, value, keepsLazy);
    const next = items.findIndex(({ kind }) => kind === 'schema');
    found.actions.push(...(next < 0 ? items : items.slice(0, next)).filter(({ kind }) => kind !== 'metadata'));
    found.next ??= items[next];
    for (const item of items) {
      found.title = item.title ?? found.title;
      found.description = item.description ?? found.description;
    }
    return found;
  }
  const inner = node.type === 'lazy' && !node.async && !keepsLazy ? node.getter(value) : node.wrapped;
  if (!inner) return { core: node, actions: [], wrappers: [] };
  const found = inspect(inner, value, keepsLazy);
  found.wrappers.unshift(node);
  if (/optional|nullish|undefinedable/.test(node.type)) found.isOptional = !node.type.startsWith('non_');
  return found;
}

export function defaultOf({ wrappers }: Inspection): unknown {
  const holder = wrappers.find((wrapper) => wrapper.default !== undefined);
  return holder && produce(holder.given ?? holder.default);
}

/** The values that a schema takes, if it takes only listed ones. */
export function choicesOf(core: Node): readonly Choice[] | undefined {
  if (core.field) return core.field.choices;
  // For these types, `literal` and `options` hold values and not schemas.
  if (core.type === 'literal') return [core.literal as Choice];
  if (core.type === 'picklist' || core.type === 'enum') return core.options as readonly unknown[] as Choice[];
  const each = core.type === 'union' ? core.options.map((option) => choicesOf(inspect(option).core)) : [undefined];
  return each.includes(undefined) ? undefined : [...new Set(each.flatMap((choices) => choices ?? []))];
}

/** The schema of one key. `read` gives the current value of a sibling, which picks a variant's branch. */
function childOf(core: Node, key: Key, read: (sibling: Key) => unknown): Node | undefined {
  if (core.entries && Object.hasOwn(core.entries, key)) return core.entries[key];
  if (core.item ?? core.items) return core.items?.[Number(key)] ?? core.item ?? core.rest;
  const rest = core.type === 'record' ? core.value : core.rest;
  if (rest) return rest.pick ? toNode(rest.pick(`${key}`)) : rest;
  if (!/union|variant|intersect/.test(core.type)) return undefined;
  const tag = `${core.key}`;
  if (core.type === 'variant' && key === tag) return toNode({ type: 'union', options: tagsOf(core, tag) });
  const isActive = (option: Node) =>
    tagsOf(option, tag).some((node) =>
      choicesOf(inspect(node).core)
        ?.map(String)
        .includes(`${read(tag)}`),
    );
  const options = core.type === 'variant' ? [...core.options.filter(isActive), ...core.options] : core.options;
  return options.map((option) => childOf(inspect(option).core, key, read)).find(Boolean);
}

const inspections = new WeakMap<Node, Inspection>();

/** Only what is lazy can come out differently the next time. */
function inspectOnce(node: Node, value: unknown): Inspection {
  const found = inspections.get(node) ?? inspect(node, value);
  if (!found.wrappers.some(({ type }) => type === 'lazy')) inspections.set(node, found);
  return found;
}

/** Finds the schema at a path, and the path with each key as that schema spells it: `codes.404` may be no row. */
export function locate(schema: Node, path: Path, read: (path: Path) => unknown): [Inspection | undefined, Path] {
  const keys: Key[] = [];
  const open = (node: Node) => inspectOnce(node, node.type === 'lazy' ? read(keys) : undefined);
  let found: Inspection | undefined = open(schema);
  for (const key of path) {
    const core: Node | undefined = found?.core;
    const child: Node | undefined = core && childOf(core, key, (sibling) => read([...keys, sibling]));
    keys.push(core && /object|record|variant/.test(core.type) ? `${key}` : key);
    found = child && open(child);
  }
  return [found, keys];
}
