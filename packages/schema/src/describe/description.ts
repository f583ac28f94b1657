import type { JsonValue } from '../problem.ts';
import type { Choice } from './inspect.ts';

interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** Limits from a field's options and from valibot's actions. A field's other options keep their own names. */
export interface Constraints {
  /** Characters in a text, items in a list, keys in a record. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** Numbers, or wire text for decimals, dates and big integers. */
  readonly min?: number | string;
  readonly max?: number | string;
  readonly gt?: number | string;
  readonly lt?: number | string;
  readonly multipleOf?: number | string;
  /** Bytes in a file. */
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly oneOf?: readonly JsonValue[];
  readonly noneOf?: readonly JsonValue[];
  /** The text must match them all. */
  readonly patterns?: readonly Pattern[];
  /** The valibot action that names the text's form, such as `slug` or `hex_color`. */
  readonly format?: string;
  readonly [name: string]: JsonValue | readonly Pattern[] | undefined;
}

/** A schema as plain JSON. What does not apply is left out. */
export interface Description {
  /** The name of a field's function, or `object`, `list`, `tuple`, `record`, `union`, `variant`, `ref` and the like. */
  readonly kind: string;
  /** Leaving it out is refused. */
  readonly required: boolean;
  /** `null` is one of its values. */
  readonly nullable: boolean;
  readonly constraints: Constraints;
  readonly default?: JsonValue;
  readonly title?: string;
  readonly description?: string;
  /** Its key on the wire. */
  readonly alias?: string;
  readonly choices?: readonly Choice[];
  /** An object's entries, by their own keys. */
  readonly fields?: Readonly<Record<string, Description>>;
  readonly unknownKeys?: 'drop' | 'keep' | 'refuse';
  /** A list's or a set's. */
  readonly item?: Description;
  /** A tuple's. */
  readonly items?: readonly Description[];
  /** An object's other keys, or a tuple's other items. */
  readonly rest?: Description;
  /** A record's or a map's. */
  readonly keys?: Description;
  readonly values?: Description;
  /** The branches of a union, a variant or an intersection. */
  readonly options?: readonly Description[];
  /** The key that picks a variant's branch. */
  readonly key?: string;
  /** Set on a recursive description, for a `ref` to point to. */
  readonly id?: number;
  /** With the kind `ref`: the `id` of the description whose structure repeats here. */
  readonly ref?: number;
}
