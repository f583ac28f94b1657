import type { Path } from '@formglot/schema';
import type { Inspection } from '@formglot/schema/internal.ts';

/** What matters of an operation for its output. A bare JSON Schema has none of it. */
export interface Sending {
  readonly document?: object;
  readonly isPatch?: boolean;
  /** `application/merge-patch+json`, in which `null` removes any key. */
  readonly isMergePatch?: boolean;
  /** The body is URL-encoded or multipart, and so has no `null` and no empty list. */
  readonly isText?: boolean;
  readonly parameters?: readonly string[];
  /** The key that holds the whole body. */
  readonly bodyKey?: string | undefined;
}

export type SchemaAt = (path: Path) => Inspection | undefined;
