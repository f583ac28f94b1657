import { connectionProblem, failedResponse, retryAfterOf } from '@formglot/http/failure.ts';
import { statusProblem } from '@formglot/http/status-problem.ts';
import { type Problem, problem } from '@formglot/schema/problem.ts';
import type { Store } from './store.ts';

function problemsIn(outcome: unknown): Problem[] | undefined {
  const list: unknown = Array.isArray(outcome) ? outcome : Object(outcome).problems;
  const isProblem = (item: Partial<Problem> | undefined) =>
    typeof item?.code === 'string' && typeof item.field === 'string';
  return Array.isArray(list) && list.length && list.every(isProblem) ? list : undefined;
}

/** The problems in what `onSubmit` returned or threw. A returned value that holds none is a success. */
export async function readOutcome(
  store: Store,
  outcome: unknown,
  wasThrown: boolean,
  values: unknown,
): Promise<Problem[] | undefined> {
  const response = failedResponse(outcome);
  if (response) {
    // The readers are most of the toolkit's weight, and a form whose requests succeed never needs them.
    const reader = await import('./read-failed-response.ts').catch(() => undefined);
    return reader
      ? reader.readFailedResponse(store, response, values)
      : [statusProblem(response.status, retryAfterOf(response))];
  }
  const given = problemsIn(outcome);
  if (given || !wasThrown) return given;
  const lost = connectionProblem(outcome);
  if (!lost) store.reportError(outcome);
  return [lost ?? problem([], 'unexpected_error')];
}
