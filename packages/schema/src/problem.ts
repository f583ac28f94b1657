import { type Path, toFieldName, toPath } from './path.ts';

export type JsonValue = string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };
export type Params = Readonly<Record<string, JsonValue>>;

/** One thing that is wrong, as plain JSON. It never holds what was typed, and has no wording until it is translated. */
export interface Problem {
  /** `'items.1.price'`; `''` is the whole form. */
  readonly field: string;
  readonly path: Path;
  readonly code: string;
  readonly params: Params;
  /** A backend's or an author's own sentence. */
  readonly text?: string;
  /** Marks `text` as a backend's stock wording, which yields to the translation of `code`. An author's text does not. */
  readonly source?: 'backend';
  readonly hints?: Hints;
}

/** What the field knows that makes for a better message. A problem has them only where they change its wording. */
export interface Hints {
  /** Both limits of a range, of which `params` has the one that was passed. */
  readonly min?: number | string | undefined;
  readonly max?: number | string | undefined;
  /** In wire format, where the usual example would be refused. It is `null` if no example was found. */
  readonly example?: string | null | undefined;
}

/** What is wrong, without the place. The code defaults to the catch-all `value_error`. */
export interface Fault {
  readonly code?: string;
  readonly params?: Params;
  readonly text?: string;
  readonly source?: 'backend';
}

/**
 * Makes a problem at a dotted name or a path.
 *
 * @example
 * problem('username', { code: 'taken' });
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
