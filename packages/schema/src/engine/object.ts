import { isBlank } from '../is-blank.ts';
import { countValues, descend, evaluate, stepOf } from './evaluate.ts';
import { accept, addIssues, addPart, type Context, keyOf, type Outcome, refuse, type Step } from './outcome.ts';
import { createIssue, isOptionalType, type Node, produce, toNode } from './valibot.ts';

type Fields = Record<string, unknown>;

interface Entry {
  readonly key: string;
  readonly schema: Node;
  readonly alias: string | undefined;
  readonly step: Step;
}

/** What a run needs of an object's entries, looked up once. */
const plans = new WeakMap<Node, { readonly keys: string[]; readonly entries: Entry[] }>();

function planOf(node: Node) {
  const known = plans.get(node);
  if (known) return known;
  const entries = Object.entries(node.entries ?? {}).map(([key, schema]) => ({
    key,
    schema,
    step: stepOf(schema),
    alias: aliasOf(schema),
  }));
  const plan = { entries, keys: entries.map(({ key }) => key) };
  plans.set(node, plan);
  return plan;
}

export function isFields(input: unknown): input is Fields {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

/** Like `in`, so that a class's getters count, but `constructor` and its like only count as own keys. */
export function hasField(input: Fields, key: string): boolean {
  return Object.hasOwn(input, key) || (key in input && !(key in Object.prototype));
}

export function aliasOf(entry: Node): string | undefined {
  return entry.alias ?? (entry.wrapped && aliasOf(entry.wrapped));
}

/** The key that an entry is read from: its alias if that is there, else its own. */
export function sourceKey(entry: Node, key: string, input: Fields): string {
  const alias = aliasOf(entry);
  return alias !== undefined && hasField(input, alias) ? alias : key;
}

export function refuseType(node: Node, input: unknown, context: Context, code: string): Outcome {
  return refuse(node, input, context, { code: isBlank(input) ? 'missing' : code });
}

/** What is decided here and not by the entry's schema is the object's outcome, so that no later run takes it for the entry's. */
function evaluateMissing(node: Node, entry: Node, context: Context, previous?: Outcome): Outcome {
  const isOurs = entry.field || entry['~step'];
  const isOptional = isOptionalType(entry);
  if (!isOurs && entry.default === undefined) {
    if (entry.fallback !== undefined) return accept(node, undefined, produce(entry.fallback));
    if (isOptional) return accept(node, undefined, undefined);
  }
  // The schema is asked first, so that its own message is kept. `v.any()` accepts anything, yet needs its key.
  const part = evaluate(entry, undefined, context, previous);
  return isOurs || isOptional || part.faults ? part : refuse(node, undefined, context, { code: 'missing' });
}

/** Objects of every kind, and records. */
export function stepObject(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!isFields(input)) return refuseType(node, input, context, 'dict_type');
  const { keys, entries } = planOf(node);
  const value: Fields = {};
  const outcome = accept(node, input, value);
  outcome.keys = keys;
  descend(context);
  let index = 0;
  for (const { key, schema, alias, step } of entries) {
    const from = alias !== undefined && hasField(input, alias) ? alias : key;
    const before = previous?.parts?.[index++];
    const isGiven = hasField(input, from);
    const part = isGiven
      ? evaluate(schema, input[from], context, before, step)
      : evaluateMissing(node, schema, context, before);
    addPart(outcome, part);
    if (key !== '__proto__' && (part.value !== undefined || (isGiven && !schema['~step']))) value[key] = part.value;
  }
  if (node.type !== 'object') addUnknownKeys(outcome, input, value, [...keys], context, previous);
  context.depth--;
  return outcome;
}

function addUnknownKeys(
  outcome: Outcome,
  input: Fields,
  value: Fields,
  keys: string[],
  context: Context,
  previous?: Outcome,
): void {
  const { node } = outcome;
  const declared = keys.length;
  const known = new Set(keys.flatMap((key) => [key, aliasOf(toNode(node.entries[key]))]));
  const given = Object.keys(input).filter((key) => !known.has(key));
  const max_length = context.limits.items;
  // A key becomes part of the name of every problem below it.
  const hasLongKey = given.some((key) => key.length > context.limits.spelling);
  if (hasLongKey || given.length > max_length) {
    const fault = hasLongKey
      ? { code: 'bytes_too_long', params: { max_length: context.limits.spelling } }
      : { code: 'too_long', params: { max_length } };
    outcome.typed = false;
    addIssues(outcome, [createIssue(node, input, context, fault)]);
    return;
  }
  countValues(context, given.length);
  const isRecord = node.type === 'record';
  const rest = isRecord ? node.value : node.rest;
  const add = (key: string, schema: Node, part: unknown) => {
    const at = keys.push(key) - 1;
    const result = evaluate(schema, part, context, at >= declared ? previous?.parts?.[at] : undefined);
    addPart(outcome, result);
    return result.value;
  };
  outcome.keys = keys;
  for (const key of given) {
    // `pick` may build a new schema each time. While that one has tasks open, it is the one to finish.
    const open = previous?.parts?.[keys.length + 1];
    const isOpen =
      previous && open?.pending && Object.is(open.input, input[key]) && keyOf(previous, keys.length + 1) === key;
    const schema = rest?.pick ? (isOpen ? open.node : rest.pick(key)) : rest;
    if (!schema && node.type !== 'loose_object') {
      outcome.typed = false;
      keys.push(key);
      addPart(outcome, refuse(node, key, context, { code: 'extra_forbidden' }));
    } else if (key !== '__proto__') {
      const name = isRecord ? String(add(key, toNode(node.key), key)) : key;
      const part = schema ? add(key, toNode(schema), input[key]) : input[key];
      if (name !== '__proto__' && (part !== undefined || !toNode(schema)?.['~step'])) value[name] = part;
    }
  }
}
