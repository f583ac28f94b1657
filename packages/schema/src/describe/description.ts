import type { JsonValue } from '../problem.ts';
import type { Choice } from './inspect.ts';

interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/**
 * The limits on a value in a `Description`, from a field's options and from valibot's actions. Options that are not
 * listed here, such as `places`, appear under their own names.
 */
export interface Constraints {
  /** The fewest characters in a text, items in a list or keys in a record. */
  readonly minLength?: number;
  /** The most characters in a text, items in a list or keys in a record. */
  readonly maxLength?: number;
  /** The lowest value allowed. Limits on decimals, dates and big integers may be text, such as `'2026-03-04'`. */
  readonly min?: number | string;
  /** The highest value allowed. */
  readonly max?: number | string;
  /** The value must be greater than this. */
  readonly gt?: number | string;
  /** The value must be less than this. */
  readonly lt?: number | string;
  readonly multipleOf?: number | string;
  /** The smallest size of a file, in bytes. */
  readonly minSize?: number;
  /** The largest size of a file, in bytes. */
  readonly maxSize?: number;
  /** The only values allowed, from `v.value` or `v.values`. */
  readonly oneOf?: readonly JsonValue[];
  /** Values that are refused, from `v.notValue` or `v.notValues`. */
  readonly noneOf?: readonly JsonValue[];
  /** The text must match them all. */
  readonly patterns?: readonly Pattern[];
  /** The valibot action that names the text's form, such as `slug` or `hex_color`. */
  readonly format?: string;
  readonly [name: string]: JsonValue | readonly Pattern[] | undefined;
}

/** What `describe` returns: a schema as plain JSON. Members that do not apply to its `kind` are left out. */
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
  /** The key that the backend uses for it, as set with `alias`. */
  readonly alias?: string;
  /** The values that a `choice` allows. */
  readonly choices?: readonly Choice[];
  /** An object's entries, by their own keys. */
  readonly fields?: Readonly<Record<string, Description>>;
  /** What an object does with keys that are not in `fields`. */
  readonly unknownKeys?: 'drop' | 'keep' | 'refuse';
  /** The schema of each item in a list or a set. */
  readonly item?: Description;
  /** The schemas of a tuple's items, in order. */
  readonly items?: readonly Description[];
  /** An object's other keys, or a tuple's other items. */
  readonly rest?: Description;
  /** The schema of the keys of a record or a map. */
  readonly keys?: Description;
  /** The schema of the values of a record or a map. */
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
