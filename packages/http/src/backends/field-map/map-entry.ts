import type { Fault } from '@formglot/schema';

/** One error in a map of fields, before its words are read. */
export interface MapEntry {
  /** The keys that lead to it, joined. An error of the whole form has none. */
  readonly name?: string | undefined;
  /** A sentence, or a bare word such as `required`. */
  readonly text?: string | undefined;
  /** The backend's own code. */
  readonly code?: string | undefined;
  /** The limit that Rails sends with a code. */
  readonly count?: unknown;
  /** The limits that Rust's `validator` sends with a code. */
  readonly params?: unknown;
}

/** Reads an entry that is in one backend's words or codes. `value` is what the form holds at the entry's place. */
export type Dialect = (entry: MapEntry, value: unknown) => Fault | undefined;
