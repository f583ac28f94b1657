// Keeps a form's draft in a storage, from the restore to the success.
import { isSignInAddress } from '@formglot/http/internal.ts';
import { isSecretInput } from '../dom/secret-inputs.ts';
import type { Adapter } from '../rhf/adapter.ts';
import { isUnchanged } from '../state/compare.ts';
import type { Store } from '../state/store.ts';
import type { Ending } from '../state/submission.ts';
import { editsOf } from './draft-edits.ts';
import { type Draft, readDraft, writeDraft } from './draft-format.ts';
import { restoreDraft } from './draft-restore.ts';
import { createDraftSecrets } from './draft-secrets.ts';
import { recordIdOf } from './first-record.ts';
import { findSteps } from './steps.ts';

/** A synchronous store for drafts: `sessionStorage`, `localStorage`, or your own object with these methods. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** Says where a draft is stored. Give `removeDraft` the same `key` and `storage` as `useDraft`. */
export interface DraftPlace {
  /** Names the draft. Use a different key for each form, and for each record or account that it serves. */
  readonly key: string;
  /** By default `sessionStorage`. A function, such as `() => localStorage`, is only called in the browser. */
  readonly storage?: DraftStorage | (() => DraftStorage) | undefined;
}

/** Options of `useDraft`: where the draft is stored, for how long, and which fields stay out of it. */
export interface DraftOptions<TName extends string = string> extends DraftPlace {
  /** Fields or groups that are never stored. A row's index, or `*`, stands for every row. */
  readonly exclude?: readonly TName[] | undefined;
  /** How long it is kept after the last edit, in milliseconds. By default a day. */
  readonly maxAge?: number | undefined;
}

export interface DraftKeeper {
  /** Restores the draft, once, and follows the form until the function that it gives is called. */
  readonly start: () => () => void;
  /** A value has changed. */
  readonly changed: () => void;
  readonly discard: () => void;
}

const DAY = 86_400_000;
/** A draft is written once typing has paused for so many milliseconds, and at once when the page or the form goes. */
const PAUSE = 400;

function attempt<TResult>(
  place: DraftPlace,
  use: (storage: DraftStorage, key: string) => TResult,
): TResult | undefined {
  try {
    // Even a look at `sessionStorage` throws where it is forbidden.
    const { key, storage = sessionStorage } = place;
    return use(typeof storage === 'function' ? storage() : storage, `formglot:draft:${key}`);
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') console.warn(`formglot: the draft "${place.key}" is not kept.`, error);
    return undefined;
  }
}

const erase = (place: DraftPlace) => attempt(place, (storage, key) => storage.removeItem(key));

/** The forms on the page, each of which is told the key of a draft that the app removes. */
const removals = new Set<(key: string) => void>();

/**
 * Removes a stored draft without needing its form, such as at sign-out. A form that is still on the page stores it
 * again at its next edit.
 *
 * @example
 * removeDraft({ key: 'order' });
 */
export function removeDraft(place: DraftPlace): void {
  erase(place);
  for (const tell of removals) tell(place.key);
}

/** The key that each form's values were last kept under. */
const keysInUse = new WeakMap<Store, string>();

function checkExcluded({ schemaAt, pathOf }: Store, { exclude = [] }: DraftOptions): void {
  for (const name of exclude)
    if (!schemaAt(pathOf(name.replaceAll('*', '0'))))
      console.warn(`formglot: useDraft is to exclude "${name}", but the schema has no such field.`);
}

/** `onRestored` is told whether the form holds a restored draft. */
export function createDraftKeeper(
  store: Store,
  adapter: Adapter,
  options: () => DraftOptions,
  onRestored: (isRestored: boolean) => void,
): DraftKeeper {
  const { values } = store;
  const secrets = createDraftSecrets(store);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasStarted = false;
  /** A draft that was made against a record waits for that record. */
  let waiting: Draft | undefined;
  /** What this form has last stored or restored. An idle tab must not write over another one's draft. */
  let known = '';
  let hasWritten = false;

  function current(): Draft | undefined {
    const [contents, { values: record }] = [editsOf(store, secrets.test(options().exclude)), store.options()];
    if (!contents.edits.length) return undefined;
    return {
      ...contents,
      step: findSteps(store)?.index() ?? 0,
      record: record ? { id: recordIdOf(store.options()) } : undefined,
    };
  }

  const textOf = (draft: Draft | undefined) => (draft ? writeDraft(draft, 0) : '');
  const read = () => attempt(options(), (storage, key) => storage.getItem(key));

  function save(): void {
    clearTimeout(timer);
    if (waiting && !(store.ready() && store.options().values)) return;
    const draft = current();
    // Another tab's success removes the draft that this one has written.
    if (textOf(draft) === known && !(draft && hasWritten && read() === null)) return;
    [known, waiting, hasWritten] = [textOf(draft), undefined, true];
    // If the storage is full, an older draft must not come back in this one's place.
    erase(options());
    const expires = Date.now() + (options().maxAge ?? DAY);
    if (draft) attempt(options(), (storage, key) => storage.setItem(key, writeDraft(draft, expires)));
  }

  function restore(): void {
    const [draft, ready, { values: record }] = [waiting, store.ready(), store.options()];
    if (!draft || !ready || (draft.record && (!record || recordIdOf(store.options()) !== draft.record.id))) return;
    waiting = undefined;
    if (!restoreDraft(ready, adapter, draft)) return;
    if (!ready.visibleProblems.hasFailed()) findSteps(store)?.restore(draft.step);
    known = textOf(current());
    onRestored(true);
  }

  function load(): void {
    if (process.env.NODE_ENV !== 'production') checkExcluded(store, options());
    // What was typed under another key is in that key's draft, and is not for this one.
    const { key } = options();
    if ((keysInUse.get(store) ?? key) !== key && !isUnchanged(store, values.at([]), values.clean()))
      adapter.rhf.reset();
    keysInUse.set(store, key);
    const text = read();
    waiting = typeof text === 'string' ? readDraft(text) : undefined;
    if (text && !waiting) erase(options());
    onRestored(false);
    restore();
  }

  function remove(): void {
    clearTimeout(timer);
    [known, waiting] = ['', undefined];
    erase(options());
    onRestored(false);
  }

  function followRemoval(key: string): void {
    if (key === options().key) [known, waiting, hasWritten] = [textOf(current()), undefined, false];
  }

  function changed(): void {
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE);
  }

  function saveAll(): void {
    store.reread([]);
    save();
  }

  function followSubmit({ isChecked }: { isChecked: boolean }): (ending: Ending) => void {
    const from = location.pathname;
    save();
    return (ending) => {
      // A router's redirect takes the form away before it has an answer. So does an error boundary, at the same address.
      const hasGoneOn = ending === 'left' && location.pathname !== from && !isSignInAddress(location.pathname);
      if (!isChecked || !(ending === 'saved' || hasGoneOn)) return;
      remove();
      if (!store.isClosed()) changed();
    };
  }

  return {
    changed,
    discard() {
      adapter.rhf.reset();
      remove();
    },
    start() {
      if (!hasStarted) load();
      hasStarted = true;
      removals.add(followRemoval);
      const page = new AbortController();
      addEventListener('pagehide', saveAll, page);
      document.addEventListener('visibilitychange', saveAll, page);
      addEventListener(
        'focusout',
        ({ target }) => target instanceof Element && isSecretInput(target) && secrets.note(),
        page,
      );
      const stops = [
        store.changes.subscribe(() => waiting && queueMicrotask(restore)),
        store.fieldChanges.subscribe(secrets.note),
        findSteps(store)?.moves.subscribe(changed),
      ];
      store.whenReady(({ submission }) => {
        if (page.signal.aborted) return;
        stops.push(submission.watch(followSubmit));
        restore();
      });
      return () => {
        page.abort();
        removals.delete(followRemoval);
        for (const stop of stops) stop?.();
        save();
      };
    },
  };
}
