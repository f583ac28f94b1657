import { type Path, toFieldName, toPath } from '@formglot/schema';
import { hasTwoReadings, type Move, startsWith } from '@formglot/schema/internal.ts';
import { whenPointerIsUp } from '../dom/watch-pointer.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import { createFocus, type Focus } from './focus.ts';
import { createListing, type Listing } from './listing.ts';
import { problemsOf, type ValidatedFormOptions } from './options.ts';
import { rereadTyped, restoreTyped } from './reread-typed.ts';
import { createServerProblems, type ServerProblems } from './server-problems.ts';
import type { Store } from './store.ts';
import { createSubmission, type Submission } from './submission.ts';
import { createToaster, type Toaster } from './toaster.ts';
import { translateProblem } from './translate-problem.ts';
import { createValidation, type Validation } from './validation.ts';
import { createVisibleProblems, type VisibleProblems } from './visible-problems.ts';

/** The owners of a form's problems and of its submit, and what they do after each of the store's events. */
export interface Checks {
  readonly validation: Validation;
  readonly serverProblems: ServerProblems;
  readonly visibleProblems: VisibleProblems;
  readonly listing: Listing;
  readonly focus: Focus;
  readonly toaster: Toaster;
  readonly submission: Submission;
  readonly refreshProblems: () => void;
  /** Lets the problems at a path and below it show. */
  readonly revealUnder: (path: Path) => void;
  /** Asks again the async checks that got no answer. */
  readonly retryChecks: () => void;
  /** Hides the schema's problems until they are revealed again. */
  readonly hideProblems: () => void;
  readonly reportError: (error: unknown) => void;
  readonly afterEdit: (path: Path) => void;
  readonly afterLeaving: (path: Path) => void;
  readonly afterMove: (move: Move) => void;
  readonly afterReread: (path: Path) => void;
  readonly afterReset: (keepsProblems: boolean) => void;
  readonly afterFieldsChanged: () => void;
  readonly afterOptions: (last: ValidatedFormOptions) => void;
  readonly afterClose: () => void;
}

/**
 * Adds the checks to the store itself, which stays the one object that stands for the form. `onAnswer` is called when
 * the values may have become valid or invalid, though none has changed.
 */
export function addChecks(given: Store, onAnswer: () => void): Store & Checks {
  // It gets the rest of its parts before any of these owners calls on them.
  const store = given as ReadyStore;
  const { values, fields, changes, options, pager } = store;
  const isMode = (...modes: string[]) => modes.includes(`${options().mode}`);
  const touch = (name: string) => visibleProblems.touch(name);
  const validation = createValidation(store, {
    touch,
    answer() {
      refresh();
      onAnswer();
    },
    fail(error) {
      if (!store.isSubmitting()) reportError(error);
      whenPointerIsUp(publish);
    },
  });
  const serverProblems = createServerProblems(touch);
  const isAhead = (name: string) => !!pager()?.isAhead(name);
  const visibleProblems: VisibleProblems = createVisibleProblems(fields, validation, serverProblems, isAhead);
  const listing = createListing(fields, (problem) => translateProblem(store, problem), pager);
  const focus = createFocus(fields, visibleProblems, listing, changes.emit);
  Object.assign(store, { validation, serverProblems, visibleProblems, listing, focus });
  const [toaster, submission] = [createToaster(store), createSubmission(store)];
  changes.subscribe(toaster.update);

  function reportError(error: unknown): void {
    // `reportError` reaches the console and `window.onerror`, as an uncaught error does. jsdom has none.
    (options().onError ?? globalThis.reportError ?? console.error)(error);
  }

  function publish(): void {
    if (visibleProblems.publish()) changes.emit();
  }

  function refresh(): void {
    values.announce();
    serverProblems.expire(values.at([]));
    if (visibleProblems.isRevealed()) validation.check();
    validation.runTasks(store.isClosed() ? undefined : visibleProblems.isRevealed);
    whenPointerIsUp(publish);
  }

  function hideProblems(): void {
    visibleProblems.concealAll();
    validation.clear();
    refresh();
  }

  const checks: Checks = {
    ...{ validation, serverProblems, visibleProblems, listing, focus, toaster, submission, hideProblems, reportError },
    refreshProblems: refresh,
    revealUnder(path) {
      validation.check();
      const known = [path, ...validation.names().map(toPath), ...fields.under(path).map((field) => field.path)];
      for (const at of known) if (startsWith(at, path)) visibleProblems.reveal(at);
      refresh();
    },
    retryChecks() {
      validation.check(true);
      refresh();
    },
    afterEdit(path) {
      focus.cancel();
      if (isMode('onChange', 'all') || visibleProblems.hasFailed()) visibleProblems.reveal(path);
      refresh();
      if (isMode('onBlur')) visibleProblems.conceal(toFieldName(path));
    },
    afterLeaving(path) {
      const name = toFieldName(path);
      whenPointerIsUp(() => {
        const typed = values.typedAt(name);
        if (typed && hasTwoReadings(typed, values.at(path), store.schemaAt(path))) values.showReading(name);
      });
      if (!isMode('onBlur', 'onTouched', 'all')) return;
      visibleProblems.reveal(path);
      refresh();
    },
    afterMove(move) {
      for (const owner of [visibleProblems, serverProblems, submission]) owner.move(move);
    },
    afterReread: (path) => rereadTyped(store, path),
    afterReset(keepsProblems) {
      const kept = keepsProblems ? serverProblems.all() : [];
      serverProblems.clear();
      serverProblems.add(kept, values.at([]));
      if (keepsProblems) refresh();
      else hideProblems();
    },
    afterFieldsChanged() {
      visibleProblems.fieldsChanged();
      listing.forget();
      refresh();
      focus.retry();
    },
    afterOptions(last) {
      const next = options();
      // A router forgets its last result at any navigation, which says nothing of the problems.
      if (next.result || !last.result) submission.followProblems(problemsOf(next), problemsOf(last));
      if (next.schema !== last.schema) {
        validation.fieldsChanged();
        refresh();
      }
      toaster.update();
    },
    afterClose() {
      validation.runTasks();
      submission.abort();
      toaster.leave();
    },
  };
  Object.assign(store, checks);

  const [{ result }, first] = [options(), problemsOf(options())];
  if (result?.ok === false) restoreTyped(store, result);
  if (first?.length) {
    serverProblems.add(first, values.at([]));
    visibleProblems.startFailed();
    visibleProblems.publish();
  }
  return store;
}
