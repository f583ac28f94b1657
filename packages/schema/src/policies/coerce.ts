import { choicesOf, inspect } from '../describe/inspect.ts';
import { tagsOf } from '../engine/entry-keys.ts';
import { defineStep, evaluate, wrappersOf } from '../engine/evaluate.ts';
import { stepObject } from '../engine/object.ts';
import type { Context } from '../engine/outcome.ts';
import { stepUnion, stepVariant } from '../engine/union.ts';
import {
  assertSchema,
  type Config,
  createAction,
  createSchema,
  type Dataset,
  type Node,
  run,
  type Schema,
  toNode,
} from '../engine/valibot.ts';
import { stepWrapped } from '../engine/wrapped.ts';
import { checkOption } from '../fields/check-option.ts';
import { isMultipleOf } from '../fields/decimal-math.ts';
import { list } from '../fields/list.ts';
import { isBlank } from '../is-blank.ts';
import { isPlainObject } from '../is-same.ts';
import { coerceLeaf, isPlainLeaf } from './coerce-leaf.ts';
import { blankToAbsence, fallingBack, forgiving, preparing, shapeAround } from './coerce-steps.ts';
import { bareCopy, hasOwnFallback, hasWrapper, toPipe } from './coerce-wrappers.ts';
import type { CoercedSchema } from './coerced-schema.ts';

/** Options of `coerce`, which turn its conversions on or off one by one. */
export interface CoerceOptions {
  /** A number given for text becomes its text. On by default. */
  readonly numbersToText?: boolean | undefined;
  /** Text loses the spaces around it. On by default. */
  readonly trim?: boolean | undefined;
  /** `null`, a blank and NaN are absent or take the default, and are `false` for a boolean. On by default. */
  readonly blankToDefault?: boolean | undefined;
  /**
   * A bad value takes its `v.fallback`, with a warning. With `true`, a bad optional value is also dropped or takes its
   * default. With `false`, every bad value fails.
   */
  readonly invalidToFallback?: boolean | undefined;
}

/** Where a schema stands. It lasts through pipes, wrappers and unions, and ends at the next container. */
interface Position {
  /** In a union. */
  readonly isBranch?: boolean;
  /** Something further out decides what a bad or blank value means. */
  readonly isGuarded?: boolean;
  readonly isWhole?: boolean;
  readonly rivals?: readonly unknown[] | undefined;
  /** In a variant: the choices of all its branches, by the key of the tag. */
  readonly tags?: ReadonlyMap<string, readonly unknown[]>;
}

interface Job {
  readonly options: CoerceOptions;
  /** Results by place, so that a lazy or picked schema is the same one on every run. */
  readonly known: Map<string, WeakMap<Node, Node>>;
}

type Coercer = (node: Node, job: Job, place: Position) => Node;

const ABSENT = /^(optional|exact_optional|undefinedable|nullable|nullish)$/;

const withParts = (node: Node, parts: object) => createSchema<Node>({ ...node, ...parts });
/** The mark is what makes an inner `coerce` win. */
const marked = (node: Node, plain: Node) => withParts(node, { '~plain': plain });

function listedIn(nodes: readonly Node[]): unknown[] {
  return nodes.flatMap<unknown>((node) => {
    const { core } = inspect(node, undefined, true);
    return core.type === 'union' ? listedIn(core.options) : (choicesOf(core) ?? []);
  });
}

/** valibot runs a pipe's actions itself under `v.parse`, where the field's exact test would not be asked. */
function exactly(action: Node): Node {
  if (action.type !== 'multiple_of') return action;
  const runExactly = (dataset: Dataset, config: Config) =>
    !config.strict && isMultipleOf(dataset.value, action.requirement) ? dataset : run(action, dataset, config);
  return createAction({ ...action, run: runExactly });
}

/** Only the first schema reads what a person typed. Later ones get a program's output. */
const coercePipe: Coercer = (node, job, place) => {
  const [first = node, ...items] = node.pipe ?? [];
  const isWhole = items.some(({ type }) => type.endsWith('integer'));
  const head = visit(first, job, isWhole ? { ...place, isWhole } : place);
  return head === first ? node : toPipe(node, [head, ...items.map(exactly)]);
};

const coerceObject: Coercer = (node, job, { tags }) => {
  const entries = Object.entries(node.entries).map(([key, entry]) => {
    const rivals = tags?.get(key);
    return [key, visit(entry, job, rivals && { rivals, isGuarded: true })] as const;
  });
  const rest = node.rest && visit(node.rest, job);
  if (rest === node.rest && entries.every(([key, entry]) => entry === node.entries[key])) return node;
  const object = withParts(node, { entries: Object.fromEntries(entries), ...(rest && { rest }) });
  // valibot's walk would keep the key of a blank, with an `undefined` that `v.exactOptional` promises never to give.
  return entries.some(([, { type, field }]) => type === 'exact_optional' && !field)
    ? defineStep(object, stepObject)
    : object;
};

/** In a union, only a list of leaves takes one value. Else a recursive union would put it in a list again and again. */
function takesOne(item: Node, { isBranch }: Position): boolean {
  const isLeaf = (node: Node): boolean => {
    const { core } = inspect(node, undefined, true);
    return core.type === 'union' ? core.options.every(isLeaf) : !!core.field;
  };
  return !isBranch || isLeaf(item);
}

const coerceArray: Coercer = (node, job, place) => {
  const item = visit(node.item, job);
  const array = withParts(node, { item });
  // The item is a schema; a `Node` only lacks valibot's compile-time types.
  const step = !node['~step'] && takesOne(item, place) && toNode(list(item as never))['~step'];
  return marked(step ? defineStep(array, step) : array, node);
};

const coerceTuple: Coercer = (node, job) =>
  withParts(node, {
    items: node.items.map((item) => visit(item, job)),
    ...(node.rest && { rest: visit(node.rest, job) }),
  });

/** Keys stay as they are, since two of them could become one. */
const coerceRecord: Coercer = (node, job) => withParts(node, { value: visit(node.value, job) });

const coercePick: Coercer = (node, job) => {
  const pick = (key: string) => {
    const picked = node.pick?.(key);
    return picked && visit(toNode(picked), job);
  };
  return marked(withParts(node, { pick }), node);
};

const coerceSet: Coercer = (node, job, place) => {
  const value = visit(node.value, job);
  const isOneEnough = takesOne(value, place);
  const prepare = (input: unknown, { limits }: Context) => {
    if (Array.isArray(input)) return input.length > limits.items ? input : new Set(input);
    return isOneEnough && !(input instanceof Set) && !isBlank(input) ? new Set([input]) : input;
  };
  return marked(preparing(withParts(node, { value }), prepare), node);
};

const coerceMap: Coercer = (node, job) => {
  const map = withParts(node, { key: visit(toNode(node.key), job), value: visit(node.value, job) });
  const prepare = (input: unknown, { limits }: Context) =>
    isPlainObject(input) && Object.keys(input).length <= limits.items ? new Map(Object.entries(input)) : input;
  return marked(preparing(map, prepare), node);
};

const coerceAbsent: Coercer = (node, job, place) => {
  const { blankToDefault = true, invalidToFallback } = job.options;
  let absent = withParts(node, { wrapped: visit(node.wrapped, job, { ...place, isGuarded: true }) });
  if (!node['~step']) absent = preparing(absent, blankToDefault ? blankToAbsence(absent) : (input) => input);
  return marked(invalidToFallback && !place.isGuarded ? forgiving(absent) : absent, node);
};

const coerceWrapped: Coercer = (node, job, place) =>
  withParts(node, { wrapped: visit(node.wrapped, job, node.type === 'wrap' ? place : { ...place, isGuarded: true }) });

/** `v.union([v.number(), v.null()])` is another way to write `v.nullable`. */
const coerceNothing: Coercer = (node, { options }) => {
  const nothing = node.type === 'null' ? null : undefined;
  const prepare = (input: unknown) => (options.blankToDefault !== false && isBlank(input) ? nothing : input);
  return marked(preparing(node, prepare), node);
};

const coerceUnion: Coercer = (node, job, place) => {
  const branch = { ...place, isBranch: true, rivals: place.rivals ?? listedIn(node.options) };
  const options = node.options.map((option) => visit(option, job, branch));
  // valibot's own union takes the first branch that fits, and not the one that fits exactly.
  return marked(defineStep({ ...node, options }, stepUnion), node);
};

const coerceVariant: Coercer = (node, job, place) => {
  const key = `${node.key}`;
  const tags = new Map(place.tags);
  if (!tags.has(key)) tags.set(key, listedIn(tagsOf(node, key)));
  const options = node.options.map((option) => visit(option, job, { tags }));
  // valibot's own variant reads the tag with no `lang` and no `strict`.
  return marked(defineStep({ ...node, options }, stepVariant), node);
};

const coerceIntersect: Coercer = (node, job, place) =>
  withParts(node, { options: node.options.map((option) => visit(option, job, place)) });

const coerceLazy: Coercer = (node, job, { isBranch, isGuarded }) => {
  const next = (target: Node) => visit(target, job, { isBranch, isGuarded });
  const getter = (input: unknown) => {
    const target = node.getter(input);
    return target instanceof Promise ? target.then(next) : next(target);
  };
  // `describe` tells by the length whether a getter reads its input.
  Object.defineProperty(getter, 'length', { value: node.getter.length });
  return marked(withParts(node, { getter }), node);
};

const coercePlainLeaf: Coercer = (node, { options }, { isBranch, isGuarded, isWhole, rivals }) => {
  const { numbersToText = true, trim = true, blankToDefault = true } = options;
  const isBox = blankToDefault && !isGuarded && !isBranch;
  return coerceLeaf(node, { numbersToText, trim, isBox, isWhole, rivals });
};

/** A plain leaf with the optional and nullable schemas around it, and without any action. */
function leafWithin(node: Node): Node | undefined {
  if (node.pipe) return leafWithin(node.pipe[0]);
  if (isPlainLeaf(node)) return bareCopy(node);
  const wrapped = !node.field && ABSENT.test(node.type) && leafWithin(node.wrapped);
  return wrapped ? withParts(bareCopy(node), { wrapped }) : undefined;
}

/** A leaf is converted first, and then handed to its wrappers. A container's wrappers are put around its coerced copy. */
const coerceBehindWrapper: Coercer = (node, job, place) => {
  if (hasOwnFallback(node)) {
    const bare = visit(bareCopy(node), job, { ...place, isGuarded: true });
    return marked(fallingBack(node, bare, job.options.invalidToFallback !== false), node);
  }
  const wrappers = wrappersOf(node);
  if (typeof wrappers === 'object') {
    const inner = visit(bareCopy(node), job, place);
    // The cache holds what the plain schema has given.
    const step = stepWrapped(node, { ...wrappers, cache: undefined }, inner);
    return marked(defineStep({ ...shapeAround(inner), async: node.async }, step), node);
  }
  const leaf = leafWithin(node);
  if (!leaf) return node;
  const { async, fallback } = node;
  const inner = fallback === undefined ? place : { ...place, isGuarded: true };
  const front = visit(leaf, job, inner);
  const prepare = (input: unknown, context: Context) => {
    const read = evaluate(front, input, context);
    return read.faults || read.pending || read.forgiven ? input : read.value;
  };
  const shape = {
    ...shapeAround(visit(bareCopy(node), job, inner)),
    async,
    ...(fallback !== undefined && { fallback }),
  };
  return marked(preparing(node, prepare, shape), node);
};

/** By the schema's type. */
const COERCERS: readonly [RegExp, Coercer][] = [
  [/^(loose_|strict_)?object(_with_rest)?$/, coerceObject],
  [/^(loose_|strict_)?tuple(_with_rest)?$/, coerceTuple],
  [/^array$/, coerceArray],
  [/^record$/, coerceRecord],
  [/^set$/, coerceSet],
  [/^map$/, coerceMap],
  [ABSENT, coerceAbsent],
  [/^(non_(optional|nullable|nullish)|lenient|wrap)$/, coerceWrapped],
  [/^(null|undefined)$/, coerceNothing],
  [/^union$/, coerceUnion],
  [/^variant$/, coerceVariant],
  [/^intersect$/, coerceIntersect],
  [/^lazy$/, coerceLazy],
];

function chooseCoercer(node: Node): Coercer | undefined {
  if (node['~plain'] || node.field) return undefined;
  if (node.pick) return coercePick;
  const coercer = isPlainLeaf(node) ? coercePlainLeaf : COERCERS.find(([types]) => types.test(node.type))?.[1];
  return coercer && (hasWrapper(node) ? coerceBehindWrapper : node.pipe ? coercePipe : coercer);
}

function visit(node: Node, job: Job, place: Position = {}): Node {
  const coercer = chooseCoercer(assertSchema(node));
  if (!coercer) return node;
  if (place.rivals || place.tags || place.isWhole) return coercer(node, job, place);
  const key = `${!place.isBranch} ${!place.isGuarded}`;
  const known = job.known.get(key) ?? new WeakMap<Node, Node>();
  const result = known.get(node) ?? coercer(node, job, place);
  job.known.set(key, known.set(node, result));
  return result;
}

/**
 * Copies a plain valibot schema so that it reads input as Formglot's fields do: numbers and dates by locale, text
 * trimmed, and blanks as absent. Fields, and parts that are already coerced, keep their own settings. Validating with
 * `strict` turns the conversions off.
 *
 * @example
 * f.validate(f.coerce(v.object({ price: v.number() })), { price: '1.234,5' }, { locale: 'de' });
 * // value: { price: 1234.5 }
 */
export function coerce<TSchema extends Schema>(schema: TSchema, options: CoerceOptions = {}): CoercedSchema<TSchema> {
  for (const [name, value] of Object.entries(options)) {
    checkOption(/^(numbersToText|trim|blankToDefault|invalidToFallback)$/.test(name), 'coerce', `${name} is no option`);
    checkOption(value === undefined || typeof value === 'boolean', 'coerce', `${name} must be true or false`);
  }
  // The widened input only exists at compile time.
  return visit(toNode(schema), { options: { ...options }, known: new Map() }) as never;
}
