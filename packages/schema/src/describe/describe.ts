import { assertSchema, isOptionalType, type Node, type Schema, toNode } from '../engine/valibot.ts';
import { checksOnInput, describeConstraints, joinConstraints, refineKind } from './describe-constraints.ts';
import { describeIntersection } from './describe-intersection.ts';
import { describeLazy, type Follow } from './describe-lazy.ts';
import { describeValue } from './describe-value.ts';
import type { Description } from './description.ts';
import { type Choice, choicesOf, defaultOf, type Inspection, inspect } from './inspect.ts';

type Structure = Partial<Description>;

interface Visit {
  id?: number;
  isOpen: boolean;
}

interface Walk {
  readonly follow: Follow;
  /** By core. */
  readonly visits: Map<Node, Visit>;
  ids: number;
  refs: number;
}

/** valibot's types by the name of the kind. Any other keeps its own name. */
const KINDS: readonly [RegExp, string][] = [
  [/^string$/, 'text'],
  [/^bigint$/, 'integer'],
  [/^blob$/, 'file'],
  [/^(literal|picklist|enum)$/, 'choice'],
  [/^(any|lazy)$/, 'unknown'],
  [/^array$/, 'list'],
  [/object/, 'object'],
  [/tuple/, 'tuple'],
];

const UNKNOWN_KEYS: Readonly<Record<string, Description['unknownKeys']>> = { object: 'drop', strict_object: 'refuse' };

/** `inspect`, through lazy schemas as far as they can be followed. */
function inspectThrough(node: Node, follow: Follow, passed: readonly Node[] = []): Inspection {
  const outer = inspect(node, undefined, true);
  const target = outer.core.type === 'lazy' ? follow(outer.core) : undefined;
  if (!target || passed.includes(target)) return outer;
  const inner = inspectThrough(assertSchema(target), follow, [...passed, target]);
  return {
    core: inner.core,
    actions: [...inner.actions, ...outer.actions],
    wrappers: [...outer.wrappers, outer.core, ...inner.wrappers],
    title: outer.title ?? inner.title,
    description: outer.description ?? inner.description,
    // An object does not look into a lazy entry for its alias.
    alias: outer.alias,
  };
}

/** Whether an object takes the absence of this entry. Unless strict, a blank counts for `nullable` and `boolean`. */
export function mayBeMissing(node: Node, isStrict = false): boolean {
  if (node.field && node.fallback === undefined) return !isStrict && node.field.whenBlank !== undefined;
  if (isOptionalType(node) || node.fallback !== undefined) return true;
  if (!node['~step']) return false;
  if (node.type.startsWith('null') && !isStrict) return true;
  if (node.type === 'union') return node.options.some((option) => mayBeMissing(option, isStrict));
  if ('substitute' in node && node.substitute !== undefined) return true;
  return node.type.startsWith('undefined') || (!!node.wrapped && mayBeMissing(node.wrapped, isStrict));
}

function describeUnion(options: readonly Description[]): Structure {
  const nullable = options.some((option) => option.nullable);
  const valued = options.filter(({ kind }) => kind !== 'null');
  if (!valued.length || !valued.every(({ choices }) => choices)) return { kind: 'union', nullable, options };
  return { kind: 'choice', nullable, choices: [...new Set(valued.flatMap(({ choices = [] }) => choices))] };
}

function describeStructure(core: Node, kind: string, walk: Walk): Structure {
  const part = (node: Node) => describeNode(node, walk);
  const rest = core.rest && { rest: part(core.rest) };
  const pairs = () => ({ keys: part(toNode(core.key)), values: part(core.value) });
  const structures: Record<string, () => Structure> = {
    object: () => ({
      fields: Object.fromEntries(Object.entries(core.entries).map(([key, entry]) => [key, part(entry)])),
      unknownKeys: UNKNOWN_KEYS[core.type] ?? 'keep',
      ...rest,
    }),
    list: () => ({ item: part(core.item) }),
    set: () => ({ item: part(core.value) }),
    tuple: () => ({ items: core.items.map(part), ...rest }),
    record: pairs,
    map: pairs,
    union: () => describeUnion(core.options.map(part)),
    variant: () => ({ key: `${core.key}`, options: core.options.map(part) }),
    intersect: () => describeIntersection(core.options.map(part)),
    // A choice is JSON already, or a bigint, which becomes its text.
    choice: () => ({ choices: choicesOf(core)?.flatMap((choice) => (describeValue(choice) as Choice) ?? []) }),
    null: () => ({ nullable: true }),
  };
  return { kind, ...structures[kind]?.() };
}

/** A schema within itself is a `ref`. So is a recursive one that a lazy schema leads to again, or the tree would explode. */
function describeCore({ core, wrappers }: Inspection, kind: string, walk: Walk): Structure {
  const earlier = walk.visits.get(core);
  const isLazy = wrappers.some(({ type }) => type === 'lazy');
  if (earlier?.isOpen || (earlier?.id && isLazy)) {
    walk.refs++;
    earlier.id ??= ++walk.ids;
    return { kind: 'ref', ref: earlier.id };
  }
  const { refs } = walk;
  const visit: Visit = { isOpen: true };
  walk.visits.set(core, visit);
  const structure = describeStructure(core, kind, walk);
  visit.isOpen = false;
  if (isLazy && walk.refs > refs) visit.id ??= ++walk.ids;
  return { ...structure, id: visit.id };
}

function describeNode(node: Node, walk: Walk): Description {
  const found = inspectThrough(assertSchema(node), walk.follow);
  const { core, wrappers } = found;
  const checks = checksOnInput(found.actions);
  const kind = refineKind(core.field?.kind ?? KINDS.find(([types]) => types.test(core.type))?.[1] ?? core.type, checks);
  const structure = describeCore(found, kind, walk);
  const constraints = joinConstraints([structure.constraints ?? {}, describeConstraints(core, checks)]);
  const isAllowed = (value: unknown) =>
    constraints.oneOf?.some((other) => other === value) !== false &&
    !constraints.noneOf?.some((other) => other === value);
  const aboutNull = wrappers.find(({ type }) => /^(non_)?null/.test(type));
  const given = defaultOf(found);
  const description = {
    ...structure,
    // A box that must be ticked is required, though an unticked one is a value.
    required: !mayBeMissing(node) || (!wrappers.length && !!core.field && !isAllowed(core.field.whenBlank)),
    nullable: aboutNull ? !aboutNull.type.startsWith('non_') : !!structure.nullable,
    constraints,
    default: given === undefined ? structure.default : describeValue(given),
    title: found.title ?? structure.title,
    description: found.description ?? structure.description,
    alias: found.alias,
    choices: structure.choices?.filter(isAllowed),
  };
  // Only optional properties are dropped.
  return Object.fromEntries(Object.entries(description).filter(([, value]) => value !== undefined)) as never;
}

/**
 * Lists a schema's kinds, constraints, choices, defaults and titles as plain JSON, for building a form or documentation
 * from it. A recursive schema gives a finite tree, with the kind `ref` where it repeats.
 *
 * @example
 * f.describe(v.pipe(f.text(), v.maxLength(40)));
 * // { kind: 'text', required: true, nullable: false, constraints: { maxLength: 40 } }
 */
export function describe(schema: Schema): Description {
  return describeNode(toNode(schema), { follow: describeLazy(), visits: new Map(), ids: 0, refs: 0 });
}
