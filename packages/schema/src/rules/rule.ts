import type * as v from 'valibot';
import { touches } from '../engine/outcome.ts';
import { type Config, createAction, type Dataset, type Node } from '../engine/valibot.ts';
import type { FieldName } from '../field-name.ts';
import { FormglotError } from '../formglot-error.ts';
import { toPath } from '../path.ts';
import type { Fault } from '../problem.ts';
import { applyVerdict, type Verdict } from './verdict.ts';

/** Options of `rule`: the fault to report when the check returns `false`, and the field that shows it. */
export interface RuleOptions<TValue> extends Fault {
  /** The field that shows the problem. Without it, the problem belongs to the group that the rule is on. */
  readonly at?: FieldName<TValue>;
}

/**
 * A check across several fields, for `v.pipe` after an object. It runs as soon as the fields named in `reads` are
 * valid, even if others are not. A form runs it again only when one of them changes, so `check` must read no other
 * field.
 *
 * @example
 * v.pipe(
 *   v.object({ start: f.date(), end: f.date() }),
 *   f.rule(['start', 'end'], (trip) => trip.start <= trip.end, { at: 'end', code: 'end_before_start' }),
 * );
 */
export function rule<TValue>(
  reads: readonly NoInfer<FieldName<TValue>>[],
  check: (value: TValue) => Verdict,
  options?: NoInfer<RuleOptions<TValue>>,
): v.BaseValidation<TValue, TValue, v.BaseIssue<unknown>> {
  if (!reads.length) throw new FormglotError('invalid_option', 'rule() needs the names of the fields that it reads');
  const paths = reads.map(toPath);
  const at = toPath(options?.at ?? '');
  return createAction({
    type: 'rule',
    reference: rule,
    paths,
    run(this: Node, dataset: Dataset, config: Config): Dataset {
      if (dataset.issues?.some((issue) => paths.some((path) => touches(issue, path)))) return dataset;
      // The fields that the check reads are valid, which is all that it may rely on.
      return applyVerdict(this, dataset, config, check(dataset.value as TValue), options, at);
    },
  });
}
