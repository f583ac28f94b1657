import type * as v from 'valibot';
import { type Config, createAction, type Dataset, type Node } from '../engine/valibot.ts';
import type { Fault } from '../problem.ts';
import { applyVerdict, type Verdict } from './verdict.ts';

/**
 * A check of your own on one value, for `v.pipe`. `test` returns `true` to pass, `false` to fail with `fault`, or a
 * fault of its own. A built-in code gets the built-in translations.
 *
 * @example
 * v.pipe(f.integer(), f.check((seats) => seats <= 8 || { code: 'less_than_equal', params: { le: 8 } }));
 * v.pipe(f.text(), f.check((name) => name !== 'admin', { code: 'reserved', text: 'This name is reserved' }));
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
