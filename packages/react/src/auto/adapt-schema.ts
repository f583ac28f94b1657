// The schema that a generated form is checked by: the app's own, made to agree with the controls on screen.
import {
  accept,
  addPart,
  around,
  choicesOf,
  defaultOf,
  defineStep,
  evaluate,
  inspect,
  isBlank,
  isOptionalType,
  type Key,
  type Node,
  preparing,
  refuse,
  type Step,
  shapeAround,
  stepArray,
  stepObject,
  stepUnion,
  stepWrapped,
  toNode,
  withoutWrappers,
  wrappersOf,
} from '@formglot/schema/internal.ts';
import { checkKeys } from './check-keys.ts';
import { isDraft } from './draft.ts';
import { isPlain, type Plan, planBelow } from './plan.ts';

/** `route` tells apart the unions at one path: the indexes of the branches and parts that lead to each. */
type AdaptNode = (node: Node, plan: Plan, route: string) => Node;

const ABSENT = /^(optional|exact_optional|undefinedable|nullable|nullish)$/;

const below = (node: Node, plan: Plan, key?: Key) => adaptSchema(node, planBelow(plan, key));

/** Entries are adapted when they are read, since a getter may lead back to the same object. */
function adaptEntries(entries: Node['entries'], plan: Plan): Node['entries'] {
  const getters = Object.keys(entries).map((key) => {
    const get = () => below(toNode(entries[key]), plan, key);
    return [key, { get, enumerable: true }];
  });
  return Object.defineProperties({}, Object.fromEntries(getters));
}

/** Takes any value from a JSON field, but not the draft of text that is no JSON. */
const anyJson = (node: object): Node =>
  defineStep(node, (self, input, context) =>
    input === undefined || isDraft(input)
      ? refuse(self, input, context, { code: input ? 'json_invalid' : 'missing' })
      : accept(self, input, input),
  );

const adaptObject: AdaptNode = (node, plan) => {
  const entries = node.entries && adaptEntries(node.entries, plan);
  const isFreeForm = node.type === 'loose_object' && !Object.keys(entries).length;
  const others = node.type === 'record' ? node.value : (node.rest ?? (isFreeForm && anyJson({ type: 'unknown' })));
  if (!others) return { ...node, entries };
  const pick = (key: string) => {
    const picked = others.pick && !isDraft(key) ? others.pick(key) : others;
    if (picked) plan.children.get(key)?.picked.set('', toNode(picked));
    return picked && below(toNode(picked), plan, key);
  };
  const rest = { ...others, pick };
  const copy = toNode({ ...node, entries, ...(node.type === 'record' ? { value: rest } : { rest }) });
  return plan.isGenerated ? checkKeys(copy) : copy;
};

/**
 * For a schema whose step holds on to its parts, as those from a JSON Schema do, so that they cannot be swapped. The
 * adapted parts read the input, and the schema then checks what they give.
 */
function checkedBy(node: Node, adapted: Node, parts: object): Node {
  return defineStep({ ...node, ...parts }, (self, input, context, previous) => {
    const [before, checkedBefore] = previous?.parts ?? [];
    const outcome = around(self, input, evaluate(isBlank(input) ? node : adapted, input, context, before));
    if (isBlank(input) || outcome.faults || outcome.pending) return outcome;
    const checked = evaluate(node, outcome.value, context, checkedBefore);
    addPart(outcome, checked);
    // Such a tuple ends before its last blanks.
    if (Array.isArray(outcome.value)) outcome.value = outcome.value.slice(0, Object(checked.value).length);
    return outcome;
  });
}

const adaptList: AdaptNode = (node, plan) => {
  const items = node.items?.map((item, index) => below(item, plan, index)) ?? [];
  const fixed = items.length;
  const others = node.item ?? node.rest;
  if (others) for (const row of plan.children.keys()) items[Number(row)] ??= below(others, plan, row);
  const parts = { items, ...(others && { [node.item ? 'item' : 'rest']: below(others, plan) }) };
  const step = (node.item && node['~step']) || stepArray;
  // A row that has a schema of its own need not be there.
  const withRows: Step = (self, input, context, previous) => {
    const length = Math.max(fixed, Array.isArray(input) ? input.length : 0);
    return Object.assign(step({ ...self, items: items.slice(0, length) }, input, context, previous), { node: self });
  };
  if (!node.item && node['~step']) return checkedBy(node, defineStep({ ...node, ...parts }, withRows), parts);
  return items.length > fixed ? defineStep({ ...node, ...parts }, withRows) : { ...node, ...parts };
};

/** A form holds a set as a list, and a map as a record. */
function collecting(node: Node, parts: object, step: Step, collect: (value: object) => unknown): Node {
  return defineStep({ async: node.async, alias: node.alias, ...parts }, (...given) => {
    const outcome = step(...given);
    if (outcome.parts || outcome.typed) outcome.value = collect(Object(outcome.value));
    return outcome;
  });
}

const adaptSet: AdaptNode = (node, plan) => {
  const toSet = (rows: object) => new Set(Object.values(rows));
  return adaptSchema(collecting(node, { type: 'array', item: node.value }, stepArray, toSet), plan);
};

const adaptMap: AdaptNode = (node, plan) => {
  const toMap = (record: object) => new Map(Object.entries(record));
  return adaptSchema(collecting(node, { type: 'record', key: node.key, value: node.value }, stepObject, toMap), plan);
};

function isOneControl(node: Node): boolean {
  const { core } = inspect(node, undefined, true);
  const item = core.item && inspect(core.item, undefined, true).core;
  return !!item && (!!choicesOf(item) || /^(file|blob)$/.test(item.field?.kind ?? item.type));
}

/** An empty control is how a person leaves a value out. A default is on screen, so clearing it means `null`. */
const adaptAbsent: AdaptNode = (node, plan, route) => {
  const wrapped = adaptSchema(node.wrapped, plan, route);
  // A branch that has been chosen has to be filled in.
  if (plan.choices.has(route)) return { ...wrapped, alias: node.alias };
  const found = inspect(node, undefined, true);
  const { wrappers, isOptional } = found;
  const isNullable = wrappers.some(({ type }) => type.startsWith('null'));
  const hasDefault = defaultOf(found) !== undefined;
  const mayBeEmpty = !hasDefault && isOneControl(node);
  return defineStep({ ...node, wrapped }, (self, input, context, previous) => {
    const run = (schema: Node, value: unknown) =>
      around(self, input, evaluate(schema, value, context, previous?.parts?.[0]));
    const isEmpty = isBlank(input) || (mayBeEmpty && Array.isArray(input) && !input.length);
    if (!isEmpty || input === null) return run(wrapped === node.wrapped || input === null ? node : wrapped, input);
    if (isNullable && (!isOptional || (hasDefault && input === ''))) return run(node, null);
    return isOptionalType(node) && !hasDefault ? accept(self, input, undefined) : run(node, undefined);
  });
};

/** A boolean branch takes a blank for an unticked box, but with no branch chosen there is no box. */
function unchosen(union: Node): Node {
  return defineStep(union, (self, input, context, previous) => {
    const outcome = (union['~step'] ?? stepUnion)(self, input, context, previous);
    return isBlank(input) && outcome.value === false ? refuse(self, input, context, { code: 'missing' }) : outcome;
  });
}

const adaptUnion: AdaptNode = (node, plan, route) => {
  const branches = node.options.filter(({ type }) => !/^(null|undefined)$/.test(type));
  const isAlone = branches.length === 1;
  const options = branches.map((branch, index) => adaptSchema(branch, plan, isAlone ? route : `${route}/${index}`));
  const union = { ...node, options };
  if (!isAlone) plan.unions.set(route, union);
  const chosen = options[isAlone ? 0 : (plan.choices.get(route) ?? -1)];
  const wrapped = chosen ? { ...chosen, alias: node.alias } : plan.isGenerated ? unchosen(union) : union;
  const nothing = node.options.find((option) => !branches.includes(option));
  if (!nothing || plan.choices.has(route)) return wrapped;
  const absent = nothing.type === 'null' ? null : undefined;
  return defineStep(
    { type: 'nullable', async: node.async, alias: node.alias, wrapped },
    (self, input, context, previous) =>
      isBlank(input)
        ? accept(self, input, absent)
        : around(self, input, evaluate(wrapped, input, context, previous?.parts?.[0])),
  );
};

const adaptOptions: AdaptNode = (node, plan, route) => ({
  ...node,
  options: node.options.map((option, index) => adaptSchema(option, plan, `${route}/${index}`)),
});

const adaptLazy: AdaptNode = (node, plan, route) => {
  const next = (target: Node) => {
    if (!isPlain(plan)) plan.picked.set(route, target);
    return adaptSchema(target, plan, route);
  };
  const getter = (input: unknown) => {
    const target = node.getter(input);
    return target instanceof Promise ? target.then(next) : next(target);
  };
  return toNode({ ...node, getter });
};

/** Plain `v.date()` and `v.bigint()` take no text, and a control has nothing else. */
function readingText(node: Node, type: string, form: RegExp, read: (text: string) => unknown): Node {
  const prepare = (input: unknown) => (typeof input === 'string' && form.test(input) ? read(input) : input);
  return preparing(node, prepare, { ...node, type });
}

/** Each pattern names types of schema. The first match counts. */
const ADAPTERS: readonly [RegExp, AdaptNode][] = [
  [/object|^record$/, adaptObject],
  [/tuple|^array$/, adaptList],
  [/^union$/, adaptUnion],
  [/^lazy$/, adaptLazy],
  [/^(intersect|variant)$/, adaptOptions],
  [/^set$/, adaptSet],
  [/^map$/, adaptMap],
  [/^(any|unknown)$/, anyJson],
  [/^date$/, (node) => readingText(node, 'iso_date', /^\d{4}-\d\d-\d\d$/, (text) => new Date(text))],
  [/^bigint$/, (node) => readingText(node, 'integer', /^\s*-?\d+\s*$/, BigInt)],
];

const adaptNode: AdaptNode = (node, plan, route) => {
  const wrappers = wrappersOf(node);
  if (typeof wrappers === 'object') {
    const wrapped = adaptSchema(withoutWrappers(node), plan, route);
    const step = stepWrapped(node, { ...wrappers, cache: undefined }, wrapped);
    return defineStep({ ...shapeAround(wrapped), async: node.async }, step);
  }
  if (node.pipe) {
    const [first, ...actions] = node.pipe;
    const adapted = adaptSchema(first, plan, route);
    return adapted === first ? node : { ...node, pipe: [adapted, ...actions] };
  }
  if (!node.wrapped) return ADAPTERS.find(([types]) => types.test(node.type))?.[1](node, plan, route) ?? node;
  // `lenient` takes the type of the optional schema that it wraps.
  if (plan.isGenerated && ABSENT.test(node.type) && !('substitute' in node)) return adaptAbsent(node, plan, route);
  const wrapped = adaptSchema(node.wrapped, plan, route);
  if (wrapped === node.wrapped) return node;
  return node.type === 'json_schema' ? checkedBy(node, wrapped, { wrapped }) : { ...node, wrapped };
};

/** Gives the same schema for as long as the plan is the same, so that a run can share the results of the last one. */
export function adaptSchema(node: Node, plan: Plan | undefined, route = ''): Node {
  if (!plan) return node;
  // Routes only tell choices apart, and the plain plan has none.
  const way = isPlain(plan) ? '' : route;
  const made = plan.made.get(way) ?? new WeakMap();
  plan.made.set(way, made);
  const adapted = made.get(node) ?? adaptNode(node, plan, route);
  made.set(node, adapted);
  return adapted;
}
