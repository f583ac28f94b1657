import * as f from '@formglot/schema';
import { type Inspection, kindOf } from '@formglot/schema/internal.ts';
import { asSchema } from '../building/steps.ts';
import type { Sending } from './sending.ts';

/** Whether the document allows a value as it is, with no conversion. */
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
  // Many APIs clear an email address or a URL with `''`, though its format forbids that. The others answer with an error.
  return sending.isPatch && /^(text|email|url)$/.test(kindOf(found)) ? '' : undefined;
}
