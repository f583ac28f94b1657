import { withoutPasswords } from '@formglot/http/passwords.ts';
import type { Outcome } from '@formglot/schema/engine/outcome.ts';
import { toPath } from '@formglot/schema/path.ts';
import { type Problem, problem } from '@formglot/schema/problem.ts';
import { callOnSubmit } from './call-on-submit.ts';
import { focusFirstFaulty, unseenSlots } from './focus.ts';
import type { Move } from './move-rows.ts';
import { passwordsOf } from './passwords.ts';
import type { Store } from './store.ts';
import type { Toaster } from './toaster.ts';

/** The steps of a submit. react-hook-form's `handleSubmit` calls them, and keeps the submission state. */
export interface Submitter {
  /** Checks everything, waits for async checks, and presents a failure. */
  readonly validate: () => Promise<Outcome>;
  /** Calls `onSubmit`, and says whether it succeeded. */
  readonly send: (value: unknown) => Promise<boolean>;
  /** Shows problems from outside in place of the last ones. `values` and `moves` say what they were about. */
  readonly answer: (problems: readonly Problem[], values?: unknown, moves?: readonly Move[]) => void;
  /** Shows that the schema threw, without running it again. */
  readonly crash: () => void;
  readonly abort: () => void;
}

export function createSubmitter(store: Store, toaster: Toaster): Submitter {
  const { answers, board } = store;
  let controller: AbortController | undefined;
  let wasPresented = false;

  /** One toast and one move of the focus. A summary takes the focus itself, once it has rendered. */
  function present(): void {
    if (!store.isMounted) return;
    wasPresented = true;
    store.wantsFocus = !!store.summaries;
    // The app may have reordered its fields without mounting any.
    store.layout++;
    store.overall.raise();
    toaster.show('error');
    setTimeout(() => {
      if (store.summaries) return;
      store.wantsFocus = !focusFirstFaulty(store);
      store.unseen = unseenSlots(store);
      store.overall.raise();
    });
  }

  function answer(problems: readonly Problem[], values = store.values.get(), moves?: readonly Move[]): void {
    answers.clear();
    answers.add(
      withoutPasswords(problems, passwordsOf(store, values)).map((given) =>
        problem(store.locate(given.path ?? toPath(given.field))[1], given),
      ),
      values,
      moves,
    );
    answers.expire(store.values.get());
    // Every value that the server spoke of has been edited since. The submit still failed, and has to say so.
    if (problems.length && answers.isEmpty()) answers.add([problem([], 'request_refused')], values);
    if (problems.length) store.revealAll();
    store.refresh();
    if (problems.length) present();
  }

  return {
    answer,
    crash() {
      store.conceal();
      answers.add([problem([], 'unexpected_error')], undefined);
      store.refresh();
      present();
    },
    abort: () => controller?.abort(),
    async validate() {
      for (const slot of board.slotsUnder([])) slot.reread?.();
      store.values.invalidate();
      answers.clear();
      store.revealAll();
      let outcome = store.check(true);
      store.refresh();
      while (outcome.pending && !outcome.faults && store.tasks.isPending()) {
        await store.tasks.finish();
        outcome = store.check();
      }
      if (outcome.faults) present();
      return outcome;
    },
    async send(value) {
      const values = store.values.get();
      const moves: Move[] = [];
      store.moves = moves;
      wasPresented = false;
      controller = new AbortController();
      const { signal } = controller;
      const ending = await callOnSubmit(store, value, values, signal);
      store.moves = controller = undefined;
      // A success still counts after an unmount, which is how a form that navigates away ends.
      if ('problems' in ending) {
        if (!signal.aborted) answer(ending.problems, values, moves);
        return false;
      }
      // `onSubmit` may have set problems by itself. `setProblems` presents them, and `setError` does not.
      if (!answers.isEmpty()) {
        if (!wasPresented) present();
        return false;
      }
      store.conceal();
      store.refresh();
      toaster.show('success');
      try {
        store.options.onSuccess?.(ending.result);
      } catch (error) {
        // The value is saved all the same, and a message to try again would have it saved twice.
        store.reportError(error);
      }
      return true;
    },
  };
}
