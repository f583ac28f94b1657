import { type Config, createIssue, type Dataset, type Node } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';
import type { Path } from '../path.ts';
import type { Fault } from '../problem.ts';

/**
 * What the function in `check`, `rule` or `remote` returns. `true` passes, `false` fails with the fault that was given
 * beside the function, and a `Fault` fails with its own code, parameters or text.
 */
export type Verdict = boolean | Fault;

export function applyVerdict(
  action: Node,
  dataset: Dataset,
  config: Config,
  verdict: Verdict,
  declared: Fault = {},
  at?: Path,
): Dataset {
  if (verdict instanceof Promise)
    throw new FormglotError('async_schema', `A ${action.type} cannot be async: use remote()`);
  const isFault = typeof verdict === 'object' && verdict && !Array.isArray(verdict);
  // From JavaScript, an answer such as a regular expression's match or `undefined` counts by its truth.
  if (verdict && !isFault) return dataset;
  const { code, params, text } = { ...declared, ...(isFault && verdict) };
  dataset.issues = [...(dataset.issues ?? []), createIssue(action, dataset.value, config, { code, params, text }, at)];
  return dataset;
}
