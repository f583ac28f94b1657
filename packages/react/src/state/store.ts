import type { Translator } from '@formglot/messages';
import { type Path, toFieldName, toPath } from '@formglot/schema';
import { hasTwoReadings, isSame, type Move, moveRows, type RowOrder, startsWith } from '@formglot/schema/internal.ts';
import type { Locales } from '../dom/page-language.ts';
import { whenPointerIsUp } from '../dom/watch-page.ts';
import { createFields, type Fields } from './fields.ts';
import { createFocus, type Focus } from './focus.ts';
import { createLanguage, type Language } from './language.ts';
import { createListing, type Listing } from './listing.ts';
import type { ValidatedFormOptions } from './options.ts';
import type { Pager } from './pager.ts';
import { createServerProblems, type ServerProblems } from './server-problems.ts';
import { createSignal, type Signal } from './signal.ts';
import { createSubmission, type Submission } from './submission.ts';
import { createToaster, type Toaster } from './toaster.ts';
import { translateProblem } from './translate-problem.ts';
import { rereadTyped, restoreTyped } from './typed-text.ts';
import { createValidation, type Validation } from './validation.ts';
import { createValues, type Edit, type ValueHost, type Values } from './values.ts';
import { createVisibleProblems, type VisibleProblems } from './visible-problems.ts';

export interface Host extends ValueHost {
  /** The values may have become valid or invalid, though none has changed. */
  readonly updateValidity: () => void;
}

/** One form's owners of state, and the events that concern more than one of them. */
export interface Store {
  readonly values: Values;
  readonly fields: Fields;
  readonly validation: Validation;
  readonly serverProblems: ServerProblems;
  readonly visibleProblems: VisibleProblems;
  readonly language: Language;
  readonly listing: Listing;
  readonly focus: Focus;
  readonly toaster: Toaster;
  readonly submission: Submission;
  /** Emits when anything about the form as a whole changes. */
  readonly changes: Signal;
  /** Emits when fields have come or gone, after that render's effects. */
  readonly fieldChanges: Signal;
  readonly pager: () => Pager | undefined;
  /** The function that it gives ends the pager. */
  readonly setPager: (pager: Pager) => () => void;
  readonly options: () => ValidatedFormOptions;
  readonly isClosed: () => boolean;
  /** A name's path, with each key as the schema spells it. */
  readonly pathOf: (name: string) => Path;
  /** The person has changed a value. */
  readonly edit: (path: Path, edit: Edit) => void;
  /** The person has changed something at a path that has no value of its own. */
  readonly edited: (path: Path) => void;
  /** The person has left a field. */
  readonly left: (path: Path) => void;
  readonly rowsMoved: (list: Path, order: RowOrder) => void;
  readonly moved: (move: Move) => void;
  /** Takes in what has changed on the screen with no event, at a path and below it. */
  readonly reread: (path: Path, isFinal?: boolean) => void;
  /** Any value may have changed. */
  readonly hostChanged: () => void;
  /** Lets the problems at a path and below it show. */
  readonly revealUnder: (path: Path) => void;
  /** Asks again the async checks that got no answer. */
  readonly retryChecks: () => void;
  /** Hides the schema's problems until they are revealed again. */
  readonly hideProblems: () => void;
  /** `reset` resets the host. */
  readonly resetting: (keepsProblems: boolean, reset: () => void) => void;
  /** Brings the screen up to date, validating first if any problem could show. */
  readonly refresh: () => void;
  /** Fields or their labels have changed. It is followed up once, after the current render's effects. */
  readonly fieldsChanged: () => void;
  readonly setOptions: (options: ValidatedFormOptions) => void;
  readonly setLanguage: (locales: Locales, translator: Translator) => void;
  /** The form is unmounted for good, and not only hidden. */
  readonly setClosed: (isClosed: boolean) => void;
  readonly reportError: (error: unknown) => void;
}

const problemsOf = ({ problems, result }: ValidatedFormOptions) =>
  problems?.length ? problems : (result?.problems ?? problems);

export function createStore(
  host: Host,
  firstOptions: ValidatedFormOptions,
  locales: Locales,
  translator: Translator,
): Store {
  let options = firstOptions;
  let [isClosed, isScheduled, isResetting] = [false, false, false];
  const isMode = (...modes: string[]) => modes.includes(`${options.mode}`);
  const touch = (name: string) => visibleProblems.touch(name);

  let pager: Pager | undefined;
  const [changes, fieldChanges] = [createSignal(), createSignal()];
  const fields = createFields(fieldsChanged);
  const values = createValues(host, {
    onValue(name) {
      for (const field of fields.at(name)) field.onValue?.();
    },
    onReading: fields.render,
  });
  const sources = { options: () => options, spelling: () => language.locales().spelling, values, fields };
  const validation = createValidation(sources, {
    touch,
    answer() {
      refresh();
      host.updateValidity();
    },
    fail(error) {
      if (!submission.isSubmitting()) store.reportError(error);
      whenPointerIsUp(publish);
    },
  });
  const serverProblems = createServerProblems(touch);
  const visibleProblems: VisibleProblems = createVisibleProblems(
    fields,
    validation,
    serverProblems,
    (name) => !!pager?.isAhead(name),
  );
  const listing = createListing(
    fields,
    (problem) => translateProblem(store, problem),
    () => pager,
  );
  const focus = createFocus(fields, visibleProblems, listing, changes.emit);
  const language: Language = createLanguage(locales, translator, () => {
    listing.forget();
    renderUnder([]);
    changes.emit();
  });

  function renderUnder(path: Path): void {
    for (const field of fields.under(path)) field.render();
  }

  function publish(): void {
    if (visibleProblems.publish()) changes.emit();
  }

  function refresh(): void {
    values.announce();
    serverProblems.expire(values.at([]));
    if (visibleProblems.isRevealed()) validation.check();
    validation.runTasks(isClosed ? undefined : visibleProblems.isRevealed);
    whenPointerIsUp(publish);
  }

  function fieldsChanged(): void {
    validation.fieldsChanged();
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      if (isClosed) return;
      visibleProblems.fieldsChanged();
      listing.forget();
      refresh();
      focus.retry();
      fieldChanges.emit();
    });
  }

  const store: Store = {
    ...{ values, fields, validation, serverProblems, visibleProblems, language, listing, focus, changes },
    refresh,
    fieldsChanged,
    fieldChanges,
    pager: () => pager,
    setPager(next) {
      pager = next;
      return () => {
        pager = undefined;
      };
    },
    get toaster() {
      return toaster;
    },
    get submission() {
      return submission;
    },
    options: () => options,
    isClosed: () => isClosed,
    pathOf: (name) => validation.spellPath(toPath(name)),
    edit: (path, edit) => void (values.edit(path, edit) && store.edited(path)),
    edited(path) {
      focus.cancel();
      if (isMode('onChange', 'all') || visibleProblems.hasFailed()) visibleProblems.reveal(path);
      refresh();
      if (isMode('onBlur')) visibleProblems.conceal(toFieldName(path));
    },
    left(path) {
      const name = toFieldName(path);
      whenPointerIsUp(() => {
        const typed = values.typedAt(name);
        if (typed && hasTwoReadings(typed, values.at(path), validation.schemaAt(path))) values.showReading(name);
      });
      if (!isMode('onBlur', 'onTouched', 'all')) return;
      visibleProblems.reveal(path);
      refresh();
    },
    rowsMoved(list, order) {
      for (const field of fields.at(toFieldName(list))) field.onRows?.(order);
      store.moved(moveRows(list, order));
      values.reorder(list, order);
      // A row's inputs are not told of new values, since they are about to get new names.
      renderUnder(list);
      store.edited(list);
    },
    moved(move) {
      for (const owner of [values, visibleProblems, serverProblems, submission]) owner.move(move);
    },
    hostChanged: () => void (!isResetting && values.follow([]) && refresh()),
    reread(path, isFinal) {
      values.follow(path);
      for (const field of fields.under(path)) field.reread?.(isFinal);
      rereadTyped(store, path);
    },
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
    hideProblems() {
      visibleProblems.concealAll();
      validation.clear();
      refresh();
    },
    resetting(keepsProblems, reset) {
      const kept = keepsProblems ? serverProblems.all() : [];
      isResetting = true;
      reset();
      isResetting = false;
      values.wasReset();
      renderUnder([]);
      serverProblems.clear();
      serverProblems.add(kept, values.at([]));
      if (keepsProblems) refresh();
      else store.hideProblems();
    },
    setOptions(next) {
      const last = options;
      options = next;
      // A router forgets its last result at any navigation, which says nothing of the problems.
      if (next.result || !last.result) submission.followProblems(problemsOf(next), problemsOf(last));
      if (!isSame(next.messages, last.messages)) language.change(language.locales(), language.translator());
      if (next.schema !== last.schema) {
        validation.fieldsChanged();
        refresh();
      }
      toaster.update();
    },
    setLanguage(next, nextTranslator) {
      // What was filled in with no event is still in the old spelling.
      if (next.spelling !== language.locales().spelling) store.reread([]);
      language.change(next, nextTranslator);
    },
    setClosed(next) {
      isClosed = next;
      if (!next) return;
      validation.runTasks();
      submission.abort();
      toaster.leave();
    },
    // `reportError` reaches the console and `window.onerror`, as an uncaught error does. jsdom has none.
    reportError: (error) => (options.onError ?? globalThis.reportError ?? console.error)(error),
  };
  const toaster = createToaster(store);
  const submission = createSubmission(store);
  changes.subscribe(toaster.update);
  if (options.result?.ok === false) restoreTyped(store, options.result);
  const first = problemsOf(options);
  if (first?.length) {
    serverProblems.add(first, values.at([]));
    visibleProblems.startFailed();
    visibleProblems.publish();
  }
  return store;
}
