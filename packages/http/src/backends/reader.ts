import type { Params } from '@formglot/schema';
import type { RawPath } from '../paths/to-segments.ts';

/** One error as a backend gave it, before it is matched to a field. It must not hold the input that was echoed. */
export interface RawError extends RawPath {
  /** Defaults to the catch-all `value_error`, which always shows its `text`. */
  readonly code?: string | undefined;
  readonly params?: Params | undefined;
  readonly text?: string | undefined;
  /** Marks `text` as stock wording, which yields to the translation of `code`. An author's sentence has no source. */
  readonly source?: 'backend' | undefined;
}

export interface ReaderContext {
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
 * Reads one backend's error body: parsed JSON, or text where it is no JSON. A shape that is not its own gives
 * `undefined`, and the next reader is asked. So it is after a reader that throws or finds nothing.
 *
 * @example
 * const readShop: Reader = (body) =>
 *   isShopError(body) ? body.faults.map(({ input, why }) => ({ name: input, text: why })) : undefined;
 */
export type Reader = (body: unknown, context: ReaderContext) => readonly RawError[] | undefined;
