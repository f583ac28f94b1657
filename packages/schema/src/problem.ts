import { type Path, toFieldName, toPath } from './path.ts';

/** Any value that JSON can hold, at any depth. */
export type JsonValue = string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };
/** Values for the placeholders in a problem's message, such as `{ min_length: 3 }`. */
export type Params = Readonly<Record<string, JsonValue>>;

/**
 * One thing that is wrong with the input, as plain JSON. It never holds what was typed. A form or a `Translator` turns
 * it into a message in the reader's language.
 */
export interface Problem {
  /** The field's dotted name, such as `'items.1.price'`. It is `''` for the whole form. */
  readonly field: string;
  /** The same place as a list of keys: `['items', 1, 'price']`. */
  readonly path: Path;
  /** What is wrong, such as `missing` or `string_too_short`. It picks the message. */
  readonly code: string;
  /** Values for the message's placeholders, such as `{ min_length: 3 }`. */
  readonly params: Params;
  /** A backend's or an author's own sentence. */
  readonly text?: string;
  /** Marks `text` as a backend's stock wording, so that the translation of `code` is preferred to it. */
  readonly source?: 'backend';
  readonly hints?: Hints;
}

/**
 * Facts about a field that make a problem's message more helpful, such as both ends of its range. A problem has them
 * only where they change the wording.
 */
export interface Hints {
  /** The lower end of the field's range. The problem's `params` has only the limit that was broken. */
  readonly min?: number | string | undefined;
  /** The upper end of the field's range. */
  readonly max?: number | string | undefined;
  /** A valid value in wire format, where the field would refuse the usual example. `null` if none was found. */
  readonly example?: string | null | undefined;
}

/** What is wrong, without saying at which field. A check returns one, and `problem` adds the field to it. */
export interface Fault {
  /** Picks the translated message. The default is the catch-all `value_error`. */
  readonly code?: string;
  /** Values for the message's placeholders, such as `{ min_length: 3 }`. */
  readonly params?: Params;
  /** A sentence of your own, shown in place of the code's message. */
  readonly text?: string;
  /** Marks `text` as a backend's stock wording, so that the translation of `code` is preferred to it. */
  readonly source?: 'backend';
}

/**
 * Makes a problem of your own, such as for a server to return. `at` is a dotted name or a path, or `''` for the whole
 * form. `fault` is a code, or an object with `code`, `params` and `text`.
 *
 * @example
 * f.problem('username', 'taken'); // { field: 'username', path: ['username'], code: 'taken', params: {} }
 */
export function problem(at: string | Path, fault: Fault | string): Problem {
  const path = typeof at === 'string' ? toPath(at) : at;
  const {
    code = 'value_error',
    params = {},
    text,
    source,
  }: Fault = typeof fault === 'string' ? { code: fault } : fault;
  return { field: toFieldName(path), path, code, params, ...(text && { text }), ...(text && source && { source }) };
}
