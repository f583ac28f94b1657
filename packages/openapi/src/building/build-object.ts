import * as f from '@formglot/schema';
import {
  type Dataset,
  defineStep,
  isBlank,
  isFields,
  type Node,
  type Step,
  stepObject,
  toIssuePath,
  toNode,
} from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { addTo } from '../add-to.ts';
import type { Source } from '../reading/source.ts';
import { type Check, checked, holding, passing } from './checks.ts';
import { type Conjunction, closureOf, each, tightest } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { buildRest, createKeyLookup, keyRulesOf } from './other-keys.ts';
import { asSchema, byMode, piped, unionOf, withRun } from './steps.ts';

/** Above any field's cost of conversion, so that a union takes the branch that keeps what was entered. */
const COST_OF_DROPPING = 1000;

/**
 * An object or a record. So that a fetched record can be edited and sent back, the keys in `readOnly` are dropped, and
 * in a form with a record also those that a closed object forbids: nobody could remove them.
 */
export function objectOf(parts: Partial<Node> & { readonly readOnly?: ReadonlySet<string> }): Node {
  const { readOnly, entries = {} } = parts;
  const step: Step = (node, input, context, previous) => {
    const given = isFields(input) ? Object.keys(input) : [];
    const others = given.filter((key) => !Object.hasOwn(entries, key));
    const isClosed = node.type === 'strict_object' && context.hasRecord;
    const isDropped = (key: string) => (isClosed || !!readOnly?.has(key)) && !Object.hasOwn(entries, key);
    const fields = Object(input);
    const own = others.some(isDropped)
      ? Object.fromEntries(Object.entries(fields).filter(([key]) => !isDropped(key)))
      : input;
    const outcome = stepObject(node, own, context, previous);
    outcome.input = input;
    if (node.type === 'object' || isClosed)
      outcome.coerced += COST_OF_DROPPING * others.filter((key) => !isBlank(fields[key])).length;
    return outcome;
  };
  return defineStep({ ...parts, reference: objectOf }, step);
}

/** The properties that only a `then`, an `else` or a dependent schema declares, with each schema that they may get. */
function conditionalProperties(conjunction: Conjunction): Map<string, Source[]> {
  const found = new Map<string, Source[]>();
  const parts = new Set(conjunction.parts);
  for (const { rules } of parts) {
    const { condition, dependents = [], properties = [] } = rules;
    const consequences = [condition?.met, condition?.unmet, ...dependents.map(([, source]) => source)];
    for (const part of closureOf(consequences.filter((source) => !!source))) parts.add(part);
    for (const [key, source] of properties) addTo(found, key, source);
  }
  return found;
}

function countChecks(conjunction: Conjunction): [stated: unknown[], checks: Check[]] {
  const min = tightest(conjunction, 'minProperties');
  const max = tightest(conjunction, 'maxProperties');
  const count = (value: unknown) => Object.keys(Object(value)).length;
  // valibot's actions would count defaults in strict mode too, so they are only there for `describe`.
  const stated = (action: object) => withRun(action, (dataset: Dataset) => dataset);
  const checks: Check[] = [];
  if (min) checks.push(holding((value) => count(value) >= min, { code: 'too_short', params: { min_length: min } }));
  if (max !== undefined)
    checks.push(holding((value) => count(value) <= max, { code: 'too_long', params: { max_length: max } }));
  return [[min && stated(v.minEntries(min)), max !== undefined && stated(v.maxEntries(max))], checks];
}

function namesCheck(names: Node): Check {
  const check = passing(names);
  return (value, context, node) =>
    Object.keys(Object(value)).flatMap((key) =>
      check(key, context, node).map((issue) => ({ ...issue, path: toIssuePath([key]) })),
    );
}

/** `isChecked` says that something looks at the whole object, so that no key may be dropped before it does. */
export function buildObject(conjunction: Conjunction, builder: Builder, isChecked: boolean): Node {
  const keyRules = keyRulesOf(conjunction, builder);
  const required = new Set(each(conjunction, 'required').flat());
  const tags = each(conjunction, 'settles').map(({ discriminator }) => discriminator?.key);
  const declared = new Set([...each(conjunction, 'properties').flatMap((named) => [...named.keys()]), ...required]);
  const rest = buildRest(keyRules, builder);
  const sourcesAt = createKeyLookup(keyRules, (steps) => builder.spend(steps, conjunction.pointer));
  const entries = new Map<string, Node>();
  const readOnly = new Set<string>();
  for (const key of declared) {
    const sources = sourcesAt(key);
    if (builder.notesOf(sources).readOnly && !tags.includes(key)) readOnly.add(key);
    else entries.set(key, builder.property(sources, required.has(key), key));
  }
  for (const [key, sources] of isChecked ? conditionalProperties(conjunction) : []) {
    if (declared.has(key) || sourcesAt(key).length) continue;
    const offered = new Set(sources.map((source) => builder.item([source])));
    const field = unionOf([...offered].filter(({ type }) => type !== 'never'));
    if (field) entries.set(key, toNode(f.optional(asSchema(byMode(field, builder.item([]))))));
  }
  const nameSources = each(conjunction, 'propertyNames');
  const names = () => builder.item([builder.textSource, ...nameSources]);
  const [stated, checks] = countChecks(conjunction);
  const isClosed = rest?.type === 'never' && !rest.pick;
  const isRecord = !declared.size && !entries.size && !isClosed && (rest || !each(conjunction, 'properties').length);
  if (isRecord)
    return checked(piped(objectOf({ type: 'record', key: names(), value: rest ?? builder.item([]) }), stated), checks);
  if (nameSources.length) checks.push(namesCheck(names()));
  const isOpen = rest ? !rest.pick && builder.isAnything(rest) : isChecked || checks.length > 0;
  const type = isClosed ? 'strict_object' : isOpen ? 'loose_object' : rest ? 'object_with_rest' : 'object';
  const parts = { type, entries: Object.fromEntries(entries), readOnly, ...(type === 'object_with_rest' && { rest }) };
  return checked(piped(objectOf(parts), stated), checks);
}
