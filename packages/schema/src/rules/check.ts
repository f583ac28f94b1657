import type * as v from 'valibot';
import { type Config, createAction, type Dataset, type Node } from '../engine/valibot.ts';
import type { Fault } from '../problem.ts';
import { applyVerdict, type Verdict } from './verdict.ts';

/**
 * A check on one value that raises its own code, parameters and text, or a built-in code with its own parameters.
 *
 * @example
 * f.check((count: number) => count <= stock || { code: 'less_than_equal', params: { le: stock } });
 * f.check((name: string) => name !== 'admin', { code: 'reserved', text: 'This name is reserved' });
 */
export function check<TValue>(
  test: (value: TValue) => Verdict,
  fault?: Fault,
): v.BaseValidation<TValue, TValue, v.BaseIssue<unknown>> {
  return createAction({
    type: 'check',
    reference: check,
    run(this: Node, dataset: Dataset, config: Config): Dataset {
      // A typed dataset holds the pipe's value.
      return dataset.typed ? applyVerdict(this, dataset, config, test(dataset.value as TValue), fault) : dataset;
    },
  });
}
