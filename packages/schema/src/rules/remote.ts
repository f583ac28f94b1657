import type * as v from 'valibot';
import { type Config, createAction, type Dataset, type Node } from '../engine/valibot.ts';
import { FormglotError } from '../formglot-error.ts';
import type { Fault } from '../problem.ts';
import { applyVerdict, type Verdict } from './verdict.ts';

/** Options of `remote`: its timing, and the fault to report when the check returns `false`. */
export interface RemoteOptions extends Fault {
  /** Milliseconds that a form waits after the last keystroke. 300 by default. */
  readonly debounce?: number;
  /** Milliseconds after which the check counts as unanswered. 10,000 by default. */
  readonly timeout?: number;
}

/** The second argument of a `remote` check. Pass its `signal` to `fetch`, to cancel a request that is outdated. */
export interface RemoteContext {
  /** Aborts when the value has changed, the form has gone, or the time is up. */
  readonly signal: AbortSignal;
}

const followers = new WeakMap<AbortSignal, Set<() => void>>();

/** One listener serves all checks of a request, since Node warns of a signal that has more than ten. */
function followersOf(signal: AbortSignal): Set<() => void> {
  const known = followers.get(signal);
  if (known) return known;
  const made = new Set<() => void>();
  followers.set(signal, made);
  signal.addEventListener('abort', () => {
    for (const abort of made) abort();
  });
  return made;
}

/**
 * An async check for `v.pipeAsync`, such as asking a server whether a name is free. It runs only after the value has
 * passed the checks before it. If it throws or times out, the problem is `check_failed`, which a form lets the person
 * retry.
 *
 * @example
 * v.pipeAsync(f.text(), f.remote((name, { signal }) => isFree(name, signal), { code: 'taken' }));
 */
export function remote<TValue>(
  check: (value: TValue, context: RemoteContext) => Verdict | Promise<Verdict>,
  options: RemoteOptions = {},
): v.BaseValidationAsync<TValue, TValue, v.BaseIssue<unknown>> {
  const { debounce = 300, timeout = 10_000 } = options;

  async function ask(value: TValue, outer: AbortSignal | undefined): Promise<Verdict> {
    const controller = new AbortController();
    const abort = () => controller.abort();
    const timer = setTimeout(abort, timeout);
    const following = outer && followersOf(outer).add(abort);
    try {
      outer?.throwIfAborted();
      // The race ends the wait even if the check ignores its signal.
      const aborted = new Promise<never>((_, reject) => controller.signal.addEventListener('abort', reject));
      return await Promise.race([check(value, { signal: controller.signal }), aborted]);
    } finally {
      clearTimeout(timer);
      following?.delete(abort);
    }
  }

  return createAction({
    type: 'remote',
    reference: remote,
    async: true,
    requirement: check,
    debounce,
    async run(this: Node, dataset: Dataset, config: Config): Promise<Dataset> {
      // There is nothing to ask about an optional value that is absent.
      if (!dataset.typed || dataset.issues || dataset.value === undefined || dataset.value === null) return dataset;
      try {
        // A typed dataset holds the pipe's value.
        return applyVerdict(this, dataset, config, await ask(dataset.value as TValue, config.signal), options);
      } catch (error) {
        if (error instanceof FormglotError) throw error;
        config.signal?.throwIfAborted();
        return applyVerdict(this, dataset, config, { code: 'check_failed' });
      }
    },
  });
}
