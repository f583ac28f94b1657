import * as f from '@formglot/schema';
import { accept, type Node, toNode } from '@formglot/schema/internal.ts';
import * as v from 'valibot';
import { type JsonType, jsonTypeOf } from '../reading/source.ts';
import { buildChoice, isChoice } from './build-choice.ts';
import { buildList } from './build-list.ts';
import { buildNumber } from './build-number.ts';
import { buildObject } from './build-object.ts';
import { buildText } from './build-text.ts';
import { type Check, checked, holding, keyIn, logicChecks } from './checks.ts';
import { type Conjunction, each, typesOf, valuesOf } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { isNumberFormat } from './formats.ts';
import { anything, asSchema, diverted, unionOf } from './steps.ts';

type Build = (conjunction: Conjunction, builder: Builder, isChecked: boolean) => Node;

const BUILDS: Readonly<Record<JsonType, Build>> = {
  string: buildText,
  integer: (conjunction) => buildNumber(conjunction, true),
  number: (conjunction) => buildNumber(conjunction, false),
  boolean: () => toNode(f.boolean()),
  array: buildList,
  object: buildObject,
  null: () => toNode(v.null()),
};

/** The rules that are about one type, which a schema with no `type` is taken to mean. */
const RULES_BY_TYPE: readonly [JsonType, RegExp][] = [
  ['object', /[pP]ropert|^(required|dependents)$/],
  ['array', /[iI]tems$|^contains$/],
  ['string', /Length$|^(pattern|mediaType)$/],
  ['number', /imum$|^multipleOf$/],
];

function impliedTypes(conjunction: Conjunction): JsonType[] {
  const names = conjunction.parts.flatMap(({ rules }) => Object.keys(rules));
  const byFormat = each(conjunction, 'format').map((format) => (isNumberFormat(format) ? 'number' : 'string'));
  const byRule = RULES_BY_TYPE.filter(([, about]) => names.some((name) => about.test(name))).map(([type]) => type);
  return [...new Set([...byRule, ...byFormat])];
}

function buildTypes(types: JsonType[], conjunction: Conjunction, builder: Builder, isChecked: boolean): Node[] {
  const distinct = types.filter((type) => type !== 'integer' || !types.includes('number'));
  return distinct.map((type) => BUILDS[type](conjunction, builder, isChecked));
}

/** Only values that pass the other keywords are offered. Lists and objects keep their fields, and are compared whole. */
function buildListed(values: Map<string, unknown>, conjunction: Conjunction, builder: Builder): Node | undefined {
  builder.spend(values.size, conjunction.pointer);
  const present = new Set([...values.values()].map(jsonTypeOf));
  const types = typesOf(conjunction).filter((type) => present.has(type));
  const isContainer = (type: JsonType) => type === 'array' || type === 'object';
  const simpleTypes = types.filter((type) => !isContainer(type));
  const simple = unionOf(buildTypes(simpleTypes, conjunction, builder, true));
  const fits = (value: unknown) => !!simple && f.validate(asSchema(simple), value, { strict: true }).ok;
  const choice = buildChoice([...values.values()].filter(isChoice).filter(fits));
  const isListed = holding((value, context) => values.has(keyIn(value, context)), { code: 'not_allowed' });
  const containers = buildTypes(types.filter(isContainer), conjunction, builder, true).map((node) =>
    checked(node, [isListed]),
  );
  return unionOf(choice ? [choice, ...containers] : containers);
}

/** With no `type`, a form offers the types that the keywords are about. Strict mode takes the others too. */
function buildUntyped(conjunction: Conjunction, builder: Builder, isChecked: boolean): Node {
  const types = impliedTypes(conjunction);
  const implied = unionOf(buildTypes(types, conjunction, builder, isChecked));
  if (!implied) return anything();
  const isOther = (type?: JsonType) =>
    !!type && type !== 'null' && !types.includes(type === 'integer' ? 'number' : type);
  return diverted(
    implied,
    (node, input, { strict }) =>
      !!strict && isOther(jsonTypeOf(input)) && !(input instanceof Blob) && accept(node, input, input),
  );
}

/** A conjunction with no fork left. `undefined` if nothing but `null` can pass. */
export function buildPlain(conjunction: Conjunction, builder: Builder, more: readonly Check[]): Node | undefined {
  const checks = [...more, ...logicChecks(conjunction, builder)];
  const values = valuesOf(conjunction);
  let node: Node | undefined;
  if (values) node = buildListed(values, conjunction, builder);
  else if (!each(conjunction, 'types').length) node = buildUntyped(conjunction, builder, checks.length > 0);
  else node = unionOf(buildTypes(typesOf(conjunction), conjunction, builder, checks.length > 0));
  return node && checked(node, checks);
}
