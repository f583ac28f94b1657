import { ALL_TYPES, type Bound, type Fork, type JsonType, type Rules, type Source } from '../reading/source.ts';

/** Schemas that hold together, with `allOf` and `$ref` written out. Each keeps its own keywords, so merging is sound. */
export interface Conjunction {
  readonly pointer: string;
  /** Only those that have rules, so that every way to one definition gives the same conjunction. */
  readonly parts: readonly Source[];
  /** Those for which no branch has been taken yet. */
  readonly forks: readonly Fork[];
}

/** The sources with all that they include. What is included comes first, as a base class's fields do. */
export function closureOf(sources: readonly Source[]): Source[] {
  const seen = new Set<Source>();
  const found: Source[] = [];
  const visit = (source: Source) => {
    if (seen.has(source)) return;
    seen.add(source);
    source.all.forEach(visit);
    found.push(source);
  };
  sources.forEach(visit);
  return found;
}

export function conjoin(base: Conjunction, closure: readonly Source[]): Conjunction {
  const parts = [...new Set([...base.parts, ...closure.filter(({ rules }) => Object.keys(rules).length)])];
  // A subtype includes the schema that lists it, and is not asked again which subtype it is.
  const isOpen = (fork: Fork, holder: Source) =>
    !parts.some(({ rules }) => rules.settles === fork) &&
    !closure.some((source) => source !== holder && fork.discriminator?.targets.has(source));
  const forks = closure.flatMap((holder) => holder.forks.filter((fork) => !fork.discriminator || isOpen(fork, holder)));
  return { ...base, parts, forks: [...new Set([...base.forks, ...forks])] };
}

/** One rule, from each part that has it. */
export function each<TName extends keyof Rules>({ parts }: Conjunction, name: TName): NonNullable<Rules[TName]>[] {
  return parts.map(({ rules }) => rules[name]).filter((rule) => rule !== undefined && rule !== null);
}

export function tightest(conjunction: Conjunction, name: Bound): number | undefined {
  const bounds = each(conjunction, name);
  const pick = /min/i.test(name) ? Math.max : Math.min;
  return bounds.length ? bounds.reduce((a, b) => pick(a, b)) : undefined;
}

/** The types other than `null` that every part allows. */
export function typesOf(conjunction: Conjunction): JsonType[] {
  const lists = each(conjunction, 'types');
  const types = new Set(lists[0] ?? ALL_TYPES);
  return [...types].filter((type) => type !== 'null' && lists.every((list) => list.includes(type)));
}

/** The values other than `null` that every part lists, by their JSON keys. `undefined` if none has a list. */
export function valuesOf(conjunction: Conjunction): Map<string, unknown> | undefined {
  const [first, ...others] = each(conjunction, 'values');
  return first && new Map([...first].filter(([key]) => key !== 'null' && others.every((other) => other.has(key))));
}

/** Whether it is plain that no value but `null` can pass. */
export function isVoid(conjunction: Conjunction): boolean {
  return !typesOf(conjunction).length || valuesOf(conjunction)?.size === 0;
}
