import { withoutPasswords } from '@formglot/http/internal.ts';
import { type Problem, problem, toPath } from '@formglot/schema';
import { isSame, type Move, mapLeaves } from '@formglot/schema/internal.ts';
import { isComposing } from '../dom/watch-page.ts';
import { isDoubleClick, whenPointerIsUp } from '../dom/watch-pointer.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import { type Answer, callOnSubmit } from './call-on-submit.ts';
import { passwordsOf } from './passwords.ts';
import type { CheckResult } from './validation.ts';

/** Sends the schema's output, and says whether it was saved. */
type Send = (value: unknown) => Promise<boolean>;

/** What a submit needs of React and the page. */
export interface SubmitRoute {
  readonly formData: () => FormData;
  readonly submitter?: HTMLButtonElement | HTMLInputElement | undefined;
  /** It is for `onSubmitUnchecked`. */
  readonly isUnchecked?: boolean;
  /** In place of `onSubmit`. */
  readonly callAction: () => unknown;
  readonly afterTransitions: () => Promise<void>;
}

/** `left`: the form or the page has gone before an answer. `signIn`: it was sent to sign in, and may not be saved. */
export type Ending = 'saved' | 'refused' | 'left' | 'signIn';

const isSaved = (ending?: Ending) => ending === 'saved' || ending === 'signIn';

/** With these, the server may have done its work all the same. */
const UNCERTAIN = /^(network_error|offline|timeout|server_error|unconfirmed|unexpected_error)$/;

/** Is told of each request with the form's values, and of its ending and result, also if it has stopped watching by then. */
type SubmitWatcher = (request: {
  readonly sent: unknown;
  readonly isChecked: boolean;
}) => ((ending: Ending, result: unknown) => void) | undefined;

export interface Submission {
  readonly isSubmitting: () => boolean;
  /** One submit at a time. `track` keeps the host's submit state: it calls `validate`, and then `send` if all is well. */
  readonly submit: (route: SubmitRoute, track: (send: Send) => Promise<unknown>) => Promise<void>;
  /** Checks everything, waits for async checks, and presents a failure. */
  readonly validate: () => Promise<CheckResult>;
  /** One toast and one move of the focus, for a failure. `open` brings up the part of the form that has it. */
  readonly present: (open?: () => void) => void;
  /** The function that it gives stops the watching. */
  readonly watch: (watcher: SubmitWatcher) => () => void;
  /** Shows problems from outside in place of the last ones. */
  readonly setProblems: (problems: readonly Problem[]) => void;
  /** Follows the `problems` option. */
  readonly followProblems: (next: readonly Problem[] | undefined, last: readonly Problem[] | undefined) => void;
  /** The last request that was saved, unless a newer record has come since. */
  readonly saved: () => Request | undefined;
  /** The requests since the last save that may have been saved, though no answer said so. */
  readonly unconfirmed: () => readonly Request[];
  readonly move: (move: Move) => void;
  readonly abort: () => void;
}

interface Request {
  readonly controller: AbortController;
  /** The form's values when it was sent. */
  readonly about: unknown;
  /** The schema's output for them. */
  readonly output: unknown;
  /** The clean values, the `values` option, and the number of resets, at that time. */
  readonly clean: unknown;
  readonly record: unknown;
  readonly resets: number;
  /** What has happened to rows since. */
  readonly moves: Move[];
  readonly isChecked: boolean;
}

export function createSubmission(store: ReadyStore): Submission {
  const { values, serverProblems, visibleProblems, validation } = store;
  const watchers = new Set<SubmitWatcher>();
  let isSubmitting = false;
  let request: Request | undefined;
  let wasPresented = false;
  let saved: Request | undefined;
  let unconfirmed: Request[] = [];
  let wasSubmittedSinceProblems = false;

  const recordNow = () => store.options().values && { ...Object(store.options().values) };
  const hasSameRecord = ({ record }: Request) => !!record && isSame(record, recordNow());

  function present(open = store.pager()?.openFaulty): void {
    wasPresented = true;
    whenPointerIsUp(() => {
      if (store.isClosed()) return;
      open?.();
      // The app may have reordered its fields without mounting any.
      store.listing.forget();
      store.focus.request();
      store.toaster.show('error');
    });
  }

  function setProblems(problems: readonly Problem[], answered?: Request): void {
    const { about = values.at([]), moves, isChecked = !store.pager()?.hasNext() } = answered ?? {};
    const safe = withoutPasswords(problems, passwordsOf(store.fields, about));
    serverProblems.clear();
    serverProblems.add(
      safe.map((given) => problem(store.spellPath(given.path ?? toPath(given.field)), given)),
      about,
      moves,
    );
    serverProblems.expire(values.at([]));
    // Every value that the server spoke of has been edited since. The submit still failed, and has to say so.
    if (problems.length && serverProblems.isEmpty()) serverProblems.add([problem([], 'request_refused')], about);
    if (problems.length) visibleProblems[isChecked ? 'revealAll' : 'startFailed']();
    store.refresh();
    if (problems.length) present();
  }

  /** Shows the answer, and says how it has ended. */
  function conclude(answer: Answer, sent: Request): Ending {
    if ('problems' in answer) {
      if (!sent.controller.signal.aborted) setProblems(answer.problems, sent);
      return answer.problems.length ? 'refused' : 'left';
    }
    // `onSubmit` may have set problems by itself. `setProblems` presents them, and `setError` does not.
    if (!serverProblems.isEmpty()) {
      if (!wasPresented) present();
      return 'refused';
    }
    // A success still counts after an unmount, which is how a form that navigates away ends.
    store.hideProblems();
    store.toaster.show('success', !sent.isChecked);
    return answer.doubt === 'signIn' ? 'signIn' : 'saved';
  }

  async function send(value: unknown, route: SubmitRoute): Promise<boolean> {
    const [about, resets, isChecked] = [values.at([]), values.resets(), !route.isUnchecked];
    const sent: Request = {
      controller: new AbortController(),
      about,
      output: value,
      clean: values.clean(),
      record: recordNow(),
      resets,
      moves: [],
      isChecked,
    };
    // A watcher may throw, and nothing is sent then.
    const told = [...watchers].map((watcher) => watcher({ sent: about, isChecked }));
    [request, wasPresented] = [sent, false];
    let [answer, ending]: [Answer?, Ending?] = [];
    try {
      answer = await callOnSubmit(store, value, about, sent.controller.signal, route);
      ending = conclude(answer, sent);
    } finally {
      request = undefined;
      const problems = answer && 'problems' in answer ? answer.problems : [];
      if (problems.some(({ code }) => UNCERTAIN.test(code))) unconfirmed.push(sent);
      else if (isChecked && isSaved(ending)) [saved, unconfirmed] = [sent, []];
      if (isChecked && isSaved(ending) && values.resets() === resets) values.wasSaved(about);
      for (const tell of told) tell?.(ending ?? 'refused', Object(answer).result);
    }
    try {
      if (isChecked && isSaved(ending) && answer && 'result' in answer) store.options().onSuccess?.(answer.result);
    } catch (error) {
      // The value is saved all the same, and a message to try again would have it saved twice.
      store.reportError(error);
    }
    return isSaved(ending);
  }

  function sendUnchecked(route: SubmitRoute): Promise<boolean> {
    store.reread([]);
    serverProblems.clear();
    store.hideProblems();
    // A copy, which the app may change.
    const copy = mapLeaves(values.at([]), (leaf) => leaf);
    return send(copy, route);
  }

  async function run(work: () => Promise<unknown>): Promise<void> {
    const isHalfWritten = isComposing() && store.fields.under([]).some(({ elements }) => elements().some(isComposing));
    if (isSubmitting || isHalfWritten || isDoubleClick()) return;
    isSubmitting = true;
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
    present,
    isSubmitting: () => isSubmitting,
    setProblems: (problems) => setProblems(problems),
    saved: () => (saved && hasSameRecord(saved) ? saved : undefined),
    // A reset takes the edits back on the screen, but not on the server.
    unconfirmed: () => unconfirmed.filter((sent) => sent.resets === values.resets() || hasSameRecord(sent)),
    move: (move) => void request?.moves.push(move),
    abort: () => request?.controller.abort(),
    watch(watcher) {
      watchers.add(watcher);
      return () => watchers.delete(watcher);
    },
    submit: (given, track) =>
      new Promise((resolve) => {
        function afterTransitions(): Promise<void> {
          // The caller may be a transition itself, and the two would wait for each other.
          resolve();
          const signal = request?.controller.signal;
          const closed = new Promise<void>((end) => signal?.addEventListener('abort', () => end()));
          return store.isClosed() ? Promise.resolve() : Promise.race([given.afterTransitions(), closed]);
        }
        const [route, pager] = [{ ...given, afterTransitions }, store.pager()];
        async function work(): Promise<unknown> {
          if (!route.isUnchecked && pager?.hasNext()) return pager.advance(store);
          wasSubmittedSinceProblems = true;
          if (!route.isUnchecked) return track((value) => send(value, route));
          // A leave guard has to be rendered as off before the app navigates.
          await Promise.resolve();
          return sendUnchecked(route);
        }
        run(work).finally(resolve);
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
      setProblems(next ?? [], request);
    },
  };
}
