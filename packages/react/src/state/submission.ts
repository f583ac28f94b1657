import { withoutPasswords } from '@formglot/http/internal.ts';
import { type Problem, problem, toPath } from '@formglot/schema';
import { isSame, type Move } from '@formglot/schema/internal.ts';
import { isComposing, isDoubleClick, whenPointerIsUp } from '../dom/watch-page.ts';
import { callOnSubmit } from './call-on-submit.ts';
import { passwordsOf } from './passwords.ts';
import type { Store } from './store.ts';
import type { CheckResult } from './validation.ts';

/** Sends the schema's output, and says whether it was saved. */
type Send = (value: unknown) => Promise<boolean>;

/** What a submit needs of React and the page. */
export interface SubmitRoute {
  readonly formData: () => FormData;
  /** In place of `onSubmit`. */
  readonly callAction: () => unknown;
  readonly afterTransitions: () => Promise<void>;
}

export interface Submission {
  readonly isSubmitting: () => boolean;
  /** One submit at a time. `track` keeps the host's submit state: it calls `validate`, and then `send` if all is well. */
  readonly submit: (route: SubmitRoute, track: (send: Send) => Promise<unknown>) => Promise<void>;
  /** Checks everything, waits for async checks, and presents a failure. */
  readonly validate: () => Promise<CheckResult>;
  /** Shows problems from outside in place of the last ones. */
  readonly setProblems: (problems: readonly Problem[]) => void;
  /** Follows the `problems` option. */
  readonly followProblems: (next: readonly Problem[] | undefined, last: readonly Problem[] | undefined) => void;
  readonly move: (move: Move) => void;
  readonly abort: () => void;
}

export function createSubmission(store: Store): Submission {
  const { values, serverProblems, visibleProblems, validation } = store;
  let isSubmitting = false;
  /** `moves` are what has happened to rows since it was sent. */
  let request: { readonly controller: AbortController; readonly about: unknown; readonly moves: Move[] } | undefined;
  let wasPresented = false;
  let wasSubmittedSinceProblems = false;

  /** One toast and one move of the focus. */
  function present(): void {
    wasPresented = true;
    whenPointerIsUp(() => {
      if (store.isClosed()) return;
      // The app may have reordered its fields without mounting any.
      store.listing.forget();
      store.focus.request();
      store.toaster.show('error');
    });
  }

  /** `about` are the values that the problems speak of. */
  function setProblems(problems: readonly Problem[], about = values.at([]), moves?: readonly Move[]): void {
    const safe = withoutPasswords(problems, passwordsOf(store.fields, about));
    serverProblems.clear();
    serverProblems.add(
      safe.map((given) => problem(validation.spellPath(given.path ?? toPath(given.field)), given)),
      about,
      moves,
    );
    serverProblems.expire(values.at([]));
    // Every value that the server spoke of has been edited since. The submit still failed, and has to say so.
    if (problems.length && serverProblems.isEmpty()) serverProblems.add([problem([], 'request_refused')], about);
    if (problems.length) visibleProblems.revealAll();
    store.refresh();
    if (problems.length) present();
  }

  async function send(value: unknown, route: SubmitRoute): Promise<boolean> {
    const about = values.at([]);
    request = { controller: new AbortController(), about, moves: [] };
    const { controller, moves } = request;
    wasPresented = false;
    const ending = await callOnSubmit(store, value, about, controller.signal, route);
    request = undefined;
    // A success still counts after an unmount, which is how a form that navigates away ends.
    if ('problems' in ending) {
      if (!controller.signal.aborted) setProblems(ending.problems, about, moves);
      return false;
    }
    // `onSubmit` may have set problems by itself. `setProblems` presents them, and `setError` does not.
    if (!serverProblems.isEmpty()) {
      if (!wasPresented) present();
      return false;
    }
    store.hideProblems();
    store.toaster.show('success');
    try {
      store.options().onSuccess?.(ending.result);
    } catch (error) {
      // The value is saved all the same, and a message to try again would have it saved twice.
      store.reportError(error);
    }
    return true;
  }

  async function run(work: () => Promise<unknown>): Promise<void> {
    const isHalfWritten = isComposing() && store.fields.under([]).some(({ elements }) => elements().some(isComposing));
    if (isSubmitting || isHalfWritten || isDoubleClick()) return;
    isSubmitting = wasSubmittedSinceProblems = true;
    store.changes.emit();
    try {
      await work();
    } catch (error) {
      // The schema has thrown, and must not be run again.
      store.reportError(error);
      serverProblems.add([problem([], 'unexpected_error')], undefined);
      store.hideProblems();
      present();
    }
    isSubmitting = false;
    store.changes.emit();
  }

  return {
    isSubmitting: () => isSubmitting,
    setProblems: (problems) => setProblems(problems),
    move: (move) => void request?.moves.push(move),
    abort: () => request?.controller.abort(),
    submit: (route, track) =>
      new Promise((resolve) => {
        function afterTransitions(): Promise<void> {
          // The caller may be a transition itself, and the two would wait for each other.
          resolve();
          const signal = request?.controller.signal;
          const closed = new Promise<void>((end) => signal?.addEventListener('abort', () => end()));
          return store.isClosed() ? Promise.resolve() : Promise.race([route.afterTransitions(), closed]);
        }
        run(() => track((value) => send(value, { ...route, afterTransitions }))).finally(resolve);
      }),
    async validate() {
      store.reread([], true);
      serverProblems.clear();
      visibleProblems.revealAll();
      let result = validation.check(true);
      store.refresh();
      while (result.isPending && !result.hasProblems && validation.isPending()) {
        await validation.finish();
        result = validation.check();
      }
      if (result.hasProblems) present();
      return result;
    },
    followProblems(next, last) {
      // A list that is written inline is new on every render, and is no new answer.
      if (next === last || !(next?.length ? wasSubmittedSinceProblems || !isSame(next, last) : last?.length)) return;
      wasSubmittedSinceProblems = false;
      setProblems(next ?? [], request?.about, request?.moves);
    },
  };
}
