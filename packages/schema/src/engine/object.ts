import { isBlank } from '../is-blank.ts';
import { aliasOf } from './entry-keys.ts';
import { costOfReading, countValues, descend, evaluate, mustStop, stepAwaiting, stepOf } from './evaluate.ts';
import {
  accept,
  addIssues,
  addPart,
  around,
  type Context,
  dropSoundParts,
  inWireFormat,
  type Outcome,
  refuse,
  type Step,
} from './outcome.ts';
import { type QuickRead, quickReadOf } from './quick.ts';
import { evaluateRows, pairOf, type Rows, rowsUnderWay } from './rows.ts';
import { createIssue, isOptionalType, type Node, produce, toNode } from './valibot.ts';

type Fields = Record<string, unknown>;

interface Entry {
  readonly key: string;
  readonly schema: Node;
  readonly alias: string | undefined;
  readonly step: Step;
  readonly quick: QuickRead | undefined;
  /** Whether the schema is a field that reads by its spelling. */
  readonly isSpelled: boolean;
}

/** What a run needs of an object's entries, looked up once. */
interface Plan {
  readonly entries: readonly Entry[];
  readonly keys: readonly string[];
  /** The keys and their aliases. */
  readonly known: ReadonlySet<string | undefined>;
}

const plans = new WeakMap<Node, Plan>();

function planOf(node: Node): Plan {
  const made = plans.get(node);
  if (made) return made;
  const entries = Object.entries(node.entries ?? {}).map(([key, schema]) => ({
    key,
    schema,
    step: stepOf(schema),
    quick: key in Object.prototype ? undefined : quickReadOf(schema),
    isSpelled: !!schema.field?.spelling,
    alias: aliasOf(schema),
  }));
  const plan = {
    entries,
    keys: entries.map(({ key }) => key),
    known: new Set(entries.flatMap(({ key, alias }) => [key, alias])),
  };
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

/** The key that an entry is read from: its alias if that is there, else its own. */
export function sourceKey(entry: Node, key: string, input: Fields): string {
  const alias = aliasOf(entry);
  return alias !== undefined && hasField(input, alias) ? alias : key;
}

export function refuseType(node: Node, input: unknown, context: Context, code: string): Outcome {
  return refuse(node, input, context, { code: isBlank(input) ? 'missing' : code });
}

/**
 * The outcome for a key that the input lacks. Where the entry's schema did not decide it, it has the object as its
 * `node`, so that a later run does not reuse it as the entry's own.
 */
function evaluateMissing(node: Node, entry: Node, context: Context, previous?: Outcome): Outcome {
  const isOurs = entry.field || entry['~step'];
  const isOptional = isOptionalType(entry);
  const hasDefault = isOptional && entry.default !== undefined;
  if (!isOurs && (hasDefault || entry.fallback !== undefined)) {
    const before = previous?.node === node ? previous : undefined;
    if (before && !before.pending && !context.fresh) return before;
    // The author wrote the default, so it is in wire format. A fallback is an output.
    const next = (value: unknown) =>
      hasDefault
        ? around(node, undefined, evaluate(entry, value, inWireFormat(context), before?.parts?.[0]))
        : accept(node, undefined, value);
    const make = () => produce(hasDefault ? entry.default : entry.fallback);
    return stepAwaiting(node, undefined, context, before, make, next, entry.async);
  }
  if (!isOurs && isOptional) return accept(node, undefined, undefined);
  // The schema is asked first, so that its own message is kept. `v.any()` accepts anything, yet needs its key.
  const part = evaluate(entry, undefined, context, previous);
  return isOurs || part.faults ? part : refuse(node, undefined, context, { code: 'missing' });
}

/** Stands in a group's parts for a field that was read the quick way. */
const SOUND = /* @__PURE__ */ accept(/* @__PURE__ */ toNode({}), true, true);

/** Objects of every kind, and records. */
export function stepObject(node: Node, input: unknown, context: Context, previous?: Outcome): Outcome {
  if (!isFields(input)) return refuseType(node, input, context, 'dict_type');
  const { keys, entries } = planOf(node);
  const { run, isOnce } = context;
  const standing = run.faults;
  const value: Fields = {};
  const outcome = accept(node, input, value);
  outcome.keys = keys;
  descend(context, previous);
  if (!(isOnce && previous)) countValues(context, entries.length);
  let index = -1;
  for (const { key, schema, alias, step, quick, isSpelled } of entries) {
    index++;
    if (mustStop(outcome, context)) {
      Object.assign(outcome, { isCut: true, typed: false });
      break;
    }
    const from = alias !== undefined && hasField(input, alias) ? alias : key;
    const given = input[from];
    const read = isOnce ? quick?.(given, context) : undefined;
    if (read !== undefined) {
      value[key] = read;
      outcome.coerced += costOfReading(given, read);
      outcome.wasRead ||= isSpelled;
      outcome.parts?.push(SOUND);
      continue;
    }
    outcome.parts ??= Array(index).fill(SOUND);
    const before = previous?.parts?.[index];
    const isGiven = hasField(input, from);
    run.faults = standing + outcome.faults;
    const part = isGiven
      ? evaluate(schema, given, context, before, step)
      : evaluateMissing(node, schema, context, before);
    run.faults = standing;
    addPart(outcome, part);
    if (key !== '__proto__' && (part.value !== undefined || (isGiven && !schema['~step']))) value[key] = part.value;
  }
  if (node.type !== 'object') {
    outcome.parts ??= entries.map(() => SOUND);
    if (outcome.parts.length === entries.length) addOtherKeys(outcome, input, value, context, previous);
  }
  context.depth--;
  if (isOnce && outcome.pending) run.waiting += entries.length;
  else if (isOnce) dropSoundParts(outcome);
  return outcome;
}

/** The keys that an object does not declare, as rows. Each row's value is its name and its value, if it is to be kept. */
function otherKeys(node: Node, input: Fields, given: readonly string[], earlier: readonly Outcome[]): Rows {
  const isRecord = node.type === 'record';
  const rest = isRecord ? node.value : node.rest;
  const evaluateAt = (index: number, context: Context, before = earlier[index]) => {
    const key = given[index] ?? '';
    const [keyBefore, valueBefore] = before?.parts ?? [];
    // `pick` may build a new schema each time. While that one has tasks open, it is the one to finish.
    const isOpen = before?.pending && keyBefore?.input === key && Object.is(valueBefore?.input, input[key]);
    const schema = rest?.pick ? (isOpen ? valueBefore?.node : toNode(rest.pick(key))) : rest;
    if (!schema && node.type !== 'loose_object') return refuse(node, key, context, { code: 'extra_forbidden' });
    if (key === '__proto__') return accept(node, undefined, undefined);
    const name = isRecord ? evaluate(toNode(node.key), key, context, keyBefore) : accept(node, key, key);
    const part = schema ? evaluate(schema, input[key], context, valueBefore) : accept(node, undefined, input[key]);
    const pair = pairOf(name, part);
    if (part.value === undefined && schema?.['~step']) pair.value = undefined;
    return pair;
  };
  return { count: given.length, keyAt: (index) => given[index] ?? '', evaluateAt };
}

function addOtherKeys(outcome: Outcome, input: Fields, value: Fields, context: Context, previous?: Outcome): void {
  const { node } = outcome;
  const { known, keys } = planOf(node);
  let rows = rowsUnderWay(context, previous);
  if (!rows) {
    const given = Object.keys(input).filter((key) => !known.has(key));
    const { items, spelling } = context.limits;
    // A key becomes part of the name of every problem below it.
    const hasLongKey = given.some((key) => key.length > spelling);
    if (hasLongKey || given.length > items) {
      const fault = {
        code: hasLongKey ? 'bytes_too_long' : 'too_long',
        params: { max_length: hasLongKey ? spelling : items },
      };
      outcome.typed = false;
      addIssues(outcome, [createIssue(node, input, context, fault)]);
      return;
    }
    rows = otherKeys(node, input, given, previous?.parts?.slice(keys.length) ?? []);
  }
  const pairs = evaluateRows(outcome, rows, context, previous);
  for (const pair of outcome.isCut ? [] : pairs) {
    if (Array.isArray(pair) && `${pair[0]}` !== '__proto__') value[`${pair[0]}`] = pair[1];
  }
}
