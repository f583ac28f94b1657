import * as f from '@formglot/schema';
import { type Inspection, kindOf } from '@formglot/schema/internal.ts';
import { asSchema } from '../building/steps.ts';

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

/** Whether the document allows a value to the letter. */
export function allows({ wrappers, core }: Inspection, value: unknown): boolean {
  return f.validate(asSchema(wrappers[0] ?? core), value, { strict: true }).ok;
}

export function isPassword(found: Inspection | undefined): boolean {
  return found?.core.field?.constraints?.format === 'password';
}

/** What is sent for an optional field that `had` a value and is now empty. `undefined` if nothing can say that. */
export function clearedValue(found: Inspection, had: unknown, sending: Sending): unknown {
  if (sending.isMergePatch) return null;
  const blanks = Array.isArray(had) ? [null, [], ''] : [null, ''];
  const allowed = blanks.find((blank) => allows(found, blank));
  if (allowed !== undefined) return sending.isText ? '' : allowed;
  // Many APIs take a blank for an address that they describe by its format alone. The others say so.
  return sending.isPatch && /^(text|email|url)$/.test(kindOf(found)) ? '' : undefined;
}
