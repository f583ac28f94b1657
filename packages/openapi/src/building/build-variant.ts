import { type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import type { Discriminator, Fork, Source } from '../reading/source.ts';
import { type Conjunction, each, isVoid, typesOf, valuesOf } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { keyRulesOf, sourcesFor } from './other-keys.ts';

export interface Branch {
  readonly source: Source;
  /** The branch together with all that stands beside the fork. */
  readonly conjunction: Conjunction;
}

/** The JSON keys of the values that a branch allows at `key`, if it lists them, or each of its own branches does. */
function listedTags(conjunction: Conjunction, key: string, builder: Builder, depth = 0): string[] | undefined {
  builder.conversion.limit('depth', depth, conjunction.pointer);
  const values = valuesOf(builder.conjoin(sourcesFor(key, keyRulesOf(conjunction, builder))));
  const [fork] = conjunction.forks;
  if (values || !fork) return values && [...values.keys()];
  const inner = branchesOf(conjunction, fork, builder).map((branch) =>
    listedTags(branch.conjunction, key, builder, depth + 1),
  );
  return inner.every((tags) => !!tags) ? inner.flat() : undefined;
}

export function branchesOf(conjunction: Conjunction, fork: Fork, builder: Builder): Branch[] {
  const base = { ...conjunction, forks: conjunction.forks.filter((other) => other !== fork) };
  const settled = fork.discriminator ? [builder.implied(`${fork.id}`, { settles: fork })] : [];
  return fork.branches
    .map((source) => ({ source, conjunction: builder.conjoin([...settled, source], base) }))
    .filter((branch) => !isVoid(branch.conjunction));
}

function areDistinct(tags: readonly (readonly string[] | undefined)[]): boolean {
  const all = tags.flatMap((some) => [...new Set(some)]);
  return tags.every(Boolean) && new Set(all).size === all.length;
}

/** A key that every branch requires with values of its own. It picks the branch with no discriminator saying so. */
function impliedKey(branches: readonly Branch[], builder: Builder): string | undefined {
  const conjunctions = branches.map(({ conjunction }) => conjunction);
  if (conjunctions.length < 2 || !conjunctions.every((one) => `${typesOf(one)}` === 'object')) return undefined;
  const [first, ...others] = conjunctions.map((one) => new Set(each(one, 'required').flat()));
  return [...(first ?? [])].find(
    (key) =>
      others.every((required) => required.has(key)) &&
      areDistinct(conjunctions.map((one) => listedTags({ ...one, forks: [] }, key, builder))),
  );
}

/** The branches with their tags required, and pinned to their names where their schemas do not tell them apart. */
function tagged(branches: readonly Branch[], discriminator: Discriminator, builder: Builder): Branch[] | undefined {
  const { key, pointer, tags } = discriminator;
  const listed = branches.map(({ conjunction }) => listedTags(conjunction, key, builder));
  const isSettled = areDistinct(listed);
  const pinned = branches.map(({ source, conjunction }, index) => {
    const target = source.ref ?? source;
    const names = tags.get(target) ?? (target.name === undefined ? undefined : [target.name]);
    // A mapping's keys are text, also for a tag that is a number or a boolean.
    const own = listed[index]?.map((tag) => JSON.parse(tag));
    const named = own ? own.filter((tag) => names?.includes(`${tag}`)) : names;
    const values = isSettled || !named?.length ? own : named;
    if (!values) return undefined;
    const id = `${pointer} ${source.id} ${JSON.stringify(values)}`;
    const tag = builder.implied(`tag ${id}`, { values: new Map(values.map((one) => [JSON.stringify(one), one])) });
    const pin = builder.implied(id, { types: ['object'], required: [key], properties: new Map([[key, tag]]) });
    return { source, conjunction: builder.conjoin([pin], conjunction) };
  });
  if (pinned.every((branch) => !!branch) && !pinned.some(({ conjunction }) => isVoid(conjunction))) return pinned;
  const reason = `each branch must be an object that has a name, a mapping or listed values for ${key}`;
  builder.conversion.report('unsupported', pointer, reason);
  return undefined;
}

function hasTag(option: Node, key: string): boolean {
  if (option.entries) return Object.hasOwn(option.entries, key);
  return !!option.options?.every((inner) => hasTag(inner, key));
}

/** A fork whose branch is picked by a key, or `undefined` if it is no such fork. */
export function buildVariant(fork: Fork, all: readonly Branch[], builder: Builder): Node | undefined {
  const { discriminator } = fork;
  const key = discriminator?.key ?? impliedKey(all, builder);
  const branches = discriminator ? tagged(all, discriminator, builder) : all;
  if (key === undefined || !branches) return undefined;
  const options = branches.flatMap(({ source, conjunction }) => {
    const option = builder.buildAnew(conjunction);
    return option ? [builder.titled(option, source)] : [];
  });
  if (!options.length || !options.every((option) => hasTag(option, key))) return undefined;
  return toNode(Reflect.apply(v.variant, undefined, [key, options]));
}
