export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

export type Bound =
  | `${'min' | 'max'}${'Length' | 'Items' | 'Properties' | 'Contains'}`
  | ('minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf');

export interface Discriminator {
  readonly key: string;
  readonly pointer: string;
  /** The definitions that it chooses among. */
  readonly targets: ReadonlySet<Source>;
  /** The tags of each schema that the mapping names. */
  readonly tags: ReadonlyMap<Source, readonly string[]>;
}

/** An `anyOf`, a `oneOf`, or the subtypes of a schema with a discriminator. */
export interface Fork {
  readonly id: number;
  readonly pointer: string;
  readonly branches: readonly Source[];
  readonly isExclusive: boolean;
  discriminator?: Discriminator;
}

/** What one schema asks of a value by itself, in one spelling for every draft. */
export interface Rules extends Partial<Record<Bound, number>> {
  /** With `number` comes `integer`, so that lists of types can be intersected. */
  types?: readonly JsonType[];
  /** From `enum` and `const`, by their JSON keys. */
  values?: ReadonlyMap<string, unknown>;
  pattern?: RegExp;
  format?: string;
  mediaType?: string;
  writeOnly?: boolean;
  prefixItems?: readonly Source[];
  items?: Source;
  contains?: Source;
  uniqueItems?: boolean;
  properties?: ReadonlyMap<string, Source>;
  patternProperties?: readonly (readonly [RegExp, Source])[];
  additionalProperties?: Source;
  unevaluatedProperties?: Source;
  propertyNames?: Source;
  required?: readonly string[];
  /** What must hold as well once a key is there. */
  dependents?: readonly (readonly [string, Source])[];
  not?: Source;
  condition?: { readonly test: Source; readonly met?: Source | undefined; readonly unmet?: Source | undefined };
  /** Set on the schema that is added to each branch of a discriminator's fork, so that the fork is not taken again. */
  settles?: Fork;
}

export interface Notes {
  title?: string | undefined;
  description?: string | undefined;
  default?: { readonly value: unknown; readonly pointer: string; readonly size: number };
  readOnly?: boolean;
}

/** A schema as read from the document. References are followed, so sources form a graph with cycles. */
export interface Source {
  readonly id: number;
  readonly pointer: string;
  /** Its key among the definitions or components. */
  readonly name?: string | undefined;
  readonly rules: Rules;
  readonly notes: Notes;
  /** The target of its `$ref`, which is in `all` too. */
  ref?: Source;
  /** Where its `$recursiveRef` leads, unless another schema extends that one. */
  recursiveRef?: Source;
  all: readonly Source[];
  forks: readonly Fork[];
}

export const ALL_TYPES: readonly JsonType[] = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'];

export function jsonTypeOf(value: unknown): JsonType | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : ALL_TYPES.find((type) => type === typeof value);
}
