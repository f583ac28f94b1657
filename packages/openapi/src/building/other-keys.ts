import type { Node } from '@formglot/schema/internal.ts';
import { addTo } from '../add-to.ts';
import type { Rules, Source } from '../reading/source.ts';
import { checked, passing } from './checks.ts';
import { type Conjunction, closureOf } from './conjunction.ts';
import type { Builder } from './create-builder.ts';
import { asSchema, nothing } from './steps.ts';

/** What one schema says about an object's keys. Each decides by itself which keys are additional. */
export type KeyRules = Pick<Rules, 'properties' | 'patternProperties' | 'additionalProperties'>;

/** `unevaluatedProperties` as `additionalProperties`, which it is as long as no value decides what is evaluated. */
function unevaluatedRules(part: Source, { conversion, anySource }: Builder): KeyRules[] {
  const { unevaluatedProperties } = part.rules;
  if (!unevaluatedProperties) return [];
  const closure = closureOf([part]);
  const coversAll = (source: Source) =>
    source.rules.additionalProperties ?? (source !== part && source.rules.unevaluatedProperties);
  if (closure.some(coversAll)) return [];
  const onlyRequires = ({ rules, all, forks }: Source) =>
    rules.required && Object.keys(rules).length === 1 && !all.length && !forks.length;
  const dependsOnValue = ({ forks, rules }: Source) =>
    forks.length || rules.condition || rules.dependents?.some(([, source]) => !onlyRequires(source));
  if (closure.some(dependsOnValue)) {
    const reason = 'unevaluatedProperties is not supported together with anyOf, oneOf, if or dependentSchemas';
    conversion.report('unsupported', `${part.pointer}/unevaluatedProperties`, reason);
    return [];
  }
  const keys = closure.flatMap(({ rules }) => [...(rules.properties?.keys() ?? [])]);
  const patterns = closure.flatMap(({ rules }) => rules.patternProperties ?? []);
  return [
    {
      properties: new Map(keys.map((key) => [key, anySource])),
      patternProperties: patterns.map(([pattern]) => [pattern, anySource]),
      additionalProperties: unevaluatedProperties,
    },
  ];
}

export function keyRulesOf({ parts }: Conjunction, builder: Builder): KeyRules[] {
  return [...parts.map(({ rules }) => rules), ...parts.flatMap((part) => unevaluatedRules(part, builder))];
}

/** The schemas that the value at a key must pass. */
export function sourcesFor(key: string, keyRules: readonly KeyRules[]): Source[] {
  return keyRules.flatMap(({ properties, patternProperties = [], additionalProperties = [] }) => {
    const matching = patternProperties.filter(([pattern]) => pattern.test(key)).map(([, source]) => source);
    const named = properties?.get(key);
    return named ? [named, ...matching] : matching.length ? matching : additionalProperties;
  });
}

/** `sourcesFor` for many keys. A schema that only lists properties is not asked about each key. */
export function createKeyLookup(
  keyRules: readonly KeyRules[],
  spend: (steps: number) => void,
): (key: string) => Source[] {
  const named = new Map<string, Source[]>();
  const general = new Set(keyRules.filter((rules) => rules.patternProperties ?? rules.additionalProperties));
  for (const { properties = [] } of keyRules.filter((rules) => !general.has(rules)))
    for (const [key, source] of properties) addTo(named, key, source);
  const steps = [...general].reduce((sum, rules) => sum + 1 + (rules.patternProperties?.length ?? 0), 1);
  return (key) => {
    spend(steps);
    return [...(named.get(key) ?? []), ...sourcesFor(key, [...general])];
  };
}

/** The schema for keys that are no property, or `undefined` if nothing is said about them. */
export function buildRest(keyRules: readonly KeyRules[], builder: Builder): Node | undefined {
  const additional = keyRules.flatMap((rules) => rules.additionalProperties ?? []);
  const patterned = keyRules.flatMap((rules) => rules.patternProperties ?? []).map(([, source]) => source);
  if (!patterned.length) return additional.length ? builder.item(additional) : undefined;
  // Which patterns meet in one key is not known in advance, so one schema reads the value and the others check it.
  const nodes = new Map([...patterned, ...additional, builder.anySource].map((one) => [one, builder.item([one])]));
  const isVague = (node: Node) => Number(builder.isAnything(node));
  const pick = (key: string) => {
    const sources = sourcesFor(key, keyRules);
    const [first, ...others] = (sources.length ? sources : [builder.anySource])
      .flatMap((source) => nodes.get(source) ?? [])
      .sort((a, b) => isVague(a) - isVague(b));
    return first && checked(first, others.map(passing));
  };
  const [only, another] = [...nodes.values()].slice(0, -1).filter(({ type }) => type !== 'never');
  return { ...(only && !another ? only : builder.item([])), pick: (key) => asSchema(pick(key) ?? nothing()) };
}
