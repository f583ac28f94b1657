import type { Words } from '@formglot/messages/internal.ts';
import { type Path, toFieldName, toPath } from '@formglot/schema';
import { isSame, type Move, moveRows, type RowOrder } from '@formglot/schema/internal.ts';
import type { Locales } from '../dom/page-language.ts';
import { createFields, type Fields } from './fields.ts';
import { createFormSchema, type FormSchema } from './form-schema.ts';
import { createLanguage, type Language } from './language.ts';
import type { ValidatedFormOptions } from './options.ts';
import type { Pager } from './pager.ts';
import { createReadiness, type LateHalf, type Readiness } from './readiness.ts';
import { createSignal, type Signal } from './signal.ts';
import { createValues, type Edit, type ValueHost, type Values } from './values.ts';

/** What a form has from its first paint on: its values, its fields and its language. `checks.ts` adds the rest. */
export interface Store extends FormSchema, Readiness {
  readonly values: Values;
  readonly fields: Fields;
  readonly language: Language;
  /** Emits when anything about the form as a whole changes. */
  readonly changes: Signal;
  /** Emits when fields have come or gone, after that render's effects. */
  readonly fieldChanges: Signal;
  readonly pager: () => Pager | undefined;
  /** The function that it gives ends the pager. */
  readonly setPager: (pager: Pager) => () => void;
  readonly options: () => ValidatedFormOptions;
  readonly isClosed: () => boolean;
  readonly isSubmitting: () => boolean;
  /** `getReady`, for a submit that has come early. The form counts as submitting while it waits. */
  readonly getReadyToSubmit: Readiness['getReady'];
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
  /** `reset` resets the host. */
  readonly resetting: (keepsProblems: boolean, reset: () => void) => void;
  /** Brings the screen up to date, validating first if any problem could show. */
  readonly refresh: () => void;
  /** Fields or their labels have changed. It is followed up once, after the current render's effects. */
  readonly fieldsChanged: () => void;
  readonly setOptions: (options: ValidatedFormOptions) => void;
  readonly setLanguage: (locales: Locales, words: Words) => void;
  /** The form is unmounted for good, and not only hidden. */
  readonly setClosed: (isClosed: boolean) => void;
}

export function createStore(
  host: ValueHost,
  firstOptions: ValidatedFormOptions,
  locales: Locales,
  words: Words,
  late: LateHalf,
): Store {
  let options = firstOptions;
  let [isClosed, isScheduled, isResetting, isWaiting] = [false, false, false, false];
  let pager: Pager | undefined;
  const [changes, fieldChanges] = [createSignal(), createSignal()];
  const readiness = createReadiness(late, () => {
    store.reread([]);
    fieldsChanged();
    changes.emit();
  });
  const { ready, whenReady } = readiness;
  const fields = createFields(fieldsChanged, changes.emit);
  const values = createValues(host, {
    onValue(name) {
      ready()?.serverProblems.valueChanged(name);
      for (const field of fields.at(name)) field.onValue?.();
    },
    onReading: fields.render,
  });
  const language = createLanguage(locales, words, () => {
    ready()?.listing.forget();
    renderUnder([]);
    changes.emit();
  });

  function renderUnder(path: Path): void {
    for (const field of fields.under(path)) field.render();
  }

  function refresh(): void {
    values.announce();
    ready()?.refreshProblems();
  }

  function fieldsChanged(): void {
    ready()?.validation.fieldsChanged();
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      if (isClosed) return;
      values.announce();
      ready()?.afterFieldsChanged();
      fieldChanges.emit();
    });
  }

  const store: Store = {
    ...{ values, fields, language, changes, fieldChanges, refresh, fieldsChanged },
    ...readiness,
    ...createFormSchema(() => options, values),
    pager: () => pager,
    setPager(next) {
      pager = next;
      return () => {
        pager = undefined;
      };
    },
    options: () => options,
    isClosed: () => isClosed,
    isSubmitting: () => isWaiting || !!ready()?.submission.isSubmitting(),
    async getReadyToSubmit() {
      if (isWaiting) return undefined;
      isWaiting = true;
      changes.emit();
      await readiness.getReady();
      isWaiting = false;
      changes.emit();
      return ready();
    },
    pathOf: (name) => store.spellPath(toPath(name)),
    edit: (path, edit) => void (values.edit(path, edit) && store.edited(path)),
    edited: (path) => whenReady((checks) => checks.afterEdit(path)),
    left: (path) => whenReady((checks) => checks.afterLeaving(path)),
    rowsMoved(list, order) {
      for (const field of fields.at(toFieldName(list))) field.onRows?.(order);
      store.moved(moveRows(list, order));
      values.reorder(list, order);
      // A row's inputs are not told of new values, since they are about to get new names.
      renderUnder(list);
      store.edited(list);
    },
    moved(move) {
      values.move(move);
      whenReady((checks) => checks.afterMove(move));
    },
    hostChanged: () => void (!isResetting && values.follow([]) && refresh()),
    reread(path, isFinal) {
      values.follow(path);
      for (const field of fields.under(path)) field.reread?.(isFinal);
      ready()?.afterReread(path);
    },
    resetting(keepsProblems, reset) {
      isResetting = true;
      reset();
      isResetting = false;
      values.wasReset();
      renderUnder([]);
      whenReady((checks) => checks.afterReset(keepsProblems));
    },
    setOptions(next) {
      const last = options;
      options = next;
      if (!isSame(next.messages, last.messages)) language.change(language.locales(), language.words());
      ready()?.afterOptions(last);
    },
    setLanguage(next, nextWords) {
      // What was filled in with no event is still in the old spelling.
      if (next.spelling !== language.locales().spelling) store.reread([]);
      language.change(next, nextWords);
    },
    setClosed(next) {
      isClosed = next;
      if (next) ready()?.afterClose();
    },
  };
  return store;
}
