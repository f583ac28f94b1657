// A config for the converter would not do: its overrides cannot look inside a schema that it does not know, such as
// `lenient`, nor tell which field an action belongs to. So the converter is given a schema made of what it knows.

import * as v from 'valibot';
import { aliasOf, tagsOf } from '../engine/entry-keys.ts';
import { assertSchema, type Node, type Schema, toNode } from '../engine/valibot.ts';
import { mayBeMissing } from './describe.ts';
import { checksOnInput, describeConstraints } from './describe-constraints.ts';
import { describeLazy, type Follow } from './describe-lazy.ts';
import { describeValue } from './describe-value.ts';
import { choicesOf, defaultOf, inspect } from './inspect.ts';
import { toJsonSchemaLeaf, withKeywords } from './to-json-schema-leaf.ts';

type Plain = v.GenericSchema;
/** `actions` come from the pipes around the node, and go down to the schema whose value they check. */
type Converter = (node: Node, follow: Follow, actions: readonly Node[]) => Plain;

/** The converter finds its `definitions` and recursion by identity, so a schema always gives the same result. */
const converted = new WeakMap<Node, Plain>();

function withLength(schema: Plain, node: Node, actions: readonly Node[], unit: string, least?: number): Plain {
  const { minLength = least, maxLength } = describeConstraints(node, checksOnInput(actions));
  const min = least === undefined ? minLength : Math.max(least, minLength ?? 0);
  return withKeywords(schema, { [`min${unit}`]: min, [`max${unit}`]: maxLength });
}

const fromPipe: Converter = (node, follow, actions) => {
  const [first = node, ...items] = node.pipe ?? [];
  const isNote = ({ kind, type }: Node) => kind === 'metadata' && /^(title|description|examples|metadata)$/.test(type);
  const inner = convert(first, follow, [...items.filter(({ kind }) => kind !== 'metadata'), ...actions]);
  // The notes are valibot's own metadata actions, which fit any schema.
  return items.filter(isNote).reduce((schema, note) => v.pipe(schema, note as never), inner);
};

const fromObject: Converter = (node, follow, actions) => {
  const entries = Object.fromEntries(
    Object.entries(node.entries).map(([key, entry]) => {
      const schema = convert(entry, follow);
      return [aliasOf(entry) ?? key, isOptional(entry) ? v.optional(schema) : schema];
    }),
  );
  const closed = node.type === 'strict_object' ? v.strictObject(entries) : v.object(entries);
  const object = node.rest ? v.objectWithRest(entries, convert(node.rest, follow)) : closed;
  // `v.object` counts its keys after it has dropped the unknown ones.
  return node.type === 'object' ? object : withLength(object, node, actions, 'Properties');
};

const fromTuple: Converter = (node, follow, actions) => {
  const items = node.items.map((item) => convert(item, follow));
  const closed = node.type === 'strict_tuple' ? v.strictTuple(items) : v.looseTuple(items);
  const tuple = node.rest ? v.tupleWithRest(items, convert(node.rest, follow)) : closed;
  return withLength(tuple, node, actions, 'Items', node.items.findLastIndex((item) => !isOptional(item)) + 1);
};

const fromRecord: Converter = (node, follow, actions) => {
  const key = convert(toNode(node.key), follow);
  // The converter takes only a string for a key, and reads a pipe's items whatever the pipe's own type.
  // So another key is passed off as a string with that key in its pipe.
  const name = (key.type === 'string' ? key : { ...v.string(), pipe: [key] }) as v.StringSchema<undefined>;
  return withLength(v.record(name, convert(node.value, follow)), node, actions, 'Properties');
};

/** `oneOf` is only true where no value can fit two branches. */
const fromVariant: Converter = (node, follow) => {
  const options = node.options.map((option) => convert(option, follow));
  const values = node.options.flatMap((option) => {
    const tags = tagsOf(option, `${node.key}`);
    const each = tags.flatMap((tag) => (tag.wrapped ? undefined : choicesOf(inspect(tag, undefined, true).core)));
    return [...new Set(each)];
  });
  const isExclusive = !values.includes(undefined) && new Set(values).size === values.length;
  return isExclusive ? { ...v.union(options), type: 'variant' } : v.union(options);
};

/** Whether the key may be left out is for the object to say. `v.undefinedable` only carries the default. */
const fromAbsent: Converter = (node, follow, actions) => {
  const inner = convert(node.wrapped, follow, actions);
  const schema = node.type.startsWith('null') ? v.nullable(inner) : inner;
  const given = node.type === 'nullable' ? undefined : defaultOf({ core: node, actions: [], wrappers: [node] });
  return given === undefined ? schema : v.undefinedable(schema, describeValue(given));
};

const fromWrapped: Converter = (node, follow, actions) => convert(node.wrapped, follow, actions);

/** What forgives a bad value accepts anything. The first branch still tells what is meant. */
const orAnything = (schema: Plain) => v.union([schema, v.unknown()]);

const fromLenient: Converter = (node, follow, actions) => {
  const inner = convert(node.wrapped, follow, actions);
  return isOptional(node) ? orAnything(inner) : inner;
};

const fromLazy: Converter = (node, follow) => {
  const target = follow(node);
  return target ? v.lazy(() => convert(target, follow)) : v.unknown();
};

/** By the schema's type. */
const CONVERTERS: readonly [RegExp, Converter][] = [
  [/^(loose_|strict_)?object(_with_rest)?$/, fromObject],
  [/^(loose_|strict_)?tuple(_with_rest)?$/, fromTuple],
  [/^array$/, (node, follow, actions) => withLength(v.array(convert(node.item, follow)), node, actions, 'Items')],
  [/^record$/, fromRecord],
  [/^(optional|exact_optional|undefinedable|nullable|nullish)$/, fromAbsent],
  [/^(non_optional|wrap)$/, fromWrapped],
  [/^non_null/, (...parts) => withKeywords(fromWrapped(...parts), { not: { enum: [null] } })],
  [/^union$/, (node, follow, actions) => v.union(node.options.map((option) => convert(option, follow, actions)))],
  [/^variant$/, fromVariant],
  [/^intersect$/, (node, follow) => v.intersect(node.options.map((option) => convert(option, follow)))],
  [/^lazy$/, fromLazy],
  // No JSON value is `undefined`, but a union may have such a branch.
  [/^(undefined|void)$/, () => v.never()],
];

function isOptional(node: Node): boolean {
  return mayBeMissing(node, true);
}

/** A pipe copies the fallback of its first schema. */
function hasFallback({ fallback, pipe }: Node): boolean {
  return fallback !== undefined && fallback !== pipe?.[0].fallback;
}

const fromBare: Converter = (node, follow, actions) => {
  if (node.pipe) return fromPipe(node, follow, actions);
  // Around an optional schema, `lenient` takes on that one's type.
  if ('substitute' in node) return fromLenient(node, follow, actions);
  const converter = node.field ? undefined : CONVERTERS.find(([types]) => types.test(node.type))?.[1];
  // What JSON cannot hold, such as a `Date`, is left for the converter to report as its `errorMode` says.
  return converter?.(node, follow, actions) ?? toJsonSchemaLeaf(node, checksOnInput(actions)) ?? (node as never);
};

function convert(given: Node, follow: Follow, actions: readonly Node[] = []): Plain {
  const node = assertSchema(given);
  const known = actions.length ? undefined : converted.get(node);
  if (known) return known;
  // When strict, a coerced schema is the one that it was made from.
  const plain = node.pipe ? undefined : node['~plain'];
  const bare = plain ? convert(plain, follow, actions) : fromBare(node, follow, actions);
  const result = hasFallback(node) && node.fallback !== plain?.fallback ? orAnything(bare) : bare;
  if (!actions.length) converted.set(node, result);
  return result;
}

/**
 * Prepares a schema for `@valibot/to-json-schema`, which does not know Formglot's fields. The JSON Schema then
 * describes what `validate` accepts with `strict`. Use the result only for converting, never for validating.
 *
 * @example
 * toJsonSchema(f.toJsonSchemaInput(Order), { target: 'draft-2020-12' });
 */
export function toJsonSchemaInput(schema: Schema): v.GenericSchema {
  return convert(toNode(schema), describeLazy());
}
