// How a schema has the last word on what a form sends. One from an OpenAPI operation knows how its API clears a value.
import type { Node } from './engine/valibot.ts';
import type { Path } from './path.ts';
import type { Problem } from './problem.ts';

/** A valid form, as it is about to be sent. */
export interface SubmittedForm {
  readonly schema: Node;
  readonly output: unknown;
  /** The input that gave `output`. */
  readonly values: unknown;
  /** The input as it was before the edits that are being sent. */
  readonly clean: unknown;
  /** The record that is being edited, as the app gave it. */
  readonly record: unknown;
  /** The output that was last saved, which the record may not show yet. */
  readonly saved: unknown;
  /** The outputs since then that may have been saved, though no answer said so. */
  readonly unconfirmed: readonly unknown[];
  /** The part of `output` that has changed. */
  readonly changed: () => unknown;
  /** Whether two inputs at a path mean the same. */
  readonly isUnchanged: (now: unknown, before: unknown, path: Path) => boolean;
}

export type FinishOutput = (
  form: SubmittedForm,
) => Pick<SubmittedForm, 'output' | 'changed'> & { readonly problems?: readonly Problem[] };
