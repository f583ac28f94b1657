import type { Params } from '@formglot/schema';
import type { RawPath } from '../paths/to-segments.ts';

/** One error as a `Reader` returns it, before it is matched to a field. Leave out any input that the backend echoed. */
export interface RawError extends RawPath {
  /** Defaults to the catch-all `value_error`, which always shows its `text`. */
  readonly code?: string | undefined;
  readonly params?: Params | undefined;
  /** The backend's sentence. */
  readonly text?: string | undefined;
  /** Marks `text` as stock wording, so that the translation of `code` is preferred. Omit it for an author's own. */
  readonly source?: 'backend' | undefined;
}

/** The second argument of a `Reader`: the response's status, and ways to look at the form's values. */
export interface ReaderContext {
  /** The HTTP status, or the one that a code in the body stands for, such as 401 for `UNAUTHENTICATED`. */
  readonly status: number;
  /**
   * Whether a path leads to one of the form's fields or groups. It settles what a shape leaves open, such as whether
   * `message` is a field, or a sentence starts with a name. With no values to tell, it is always false.
   */
  readonly isField: (at: RawPath) => boolean;
  /**
   * What the form holds where a path lands, which is all its values for a path that finds no field. It tells a list's
   * length from a text's, and which end of a range was missed.
   */
  readonly valueAt: (at: RawPath) => unknown;
}

/**
 * A function that finds the errors in one backend's response body, for the `readers` option. It gets parsed JSON, or
 * text if the body is not JSON. Return `undefined` for a body of another shape. The next reader is then tried, as it is
 * after one that throws or finds nothing.
 *
 * @example
 * const readShop: Reader = (body) =>
 *   isShopError(body) ? body.faults.map(({ input, why }) => ({ name: input, text: why })) : undefined;
 */
export type Reader = (body: unknown, context: ReaderContext) => readonly RawError[] | undefined;
