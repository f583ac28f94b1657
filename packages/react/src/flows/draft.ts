// Keeps a form's draft in a storage, from the restore to the success.
import { isSecret, isSignInAddress } from '@formglot/http/internal.ts';
import { type Path, toPath } from '@formglot/schema';
import { startsWith } from '@formglot/schema/internal.ts';
import { isSecretInput } from '../dom/watch-page.ts';
import type { Adapter } from '../rhf/adapter.ts';
import type { Store } from '../state/store.ts';
import type { Ending } from '../state/submission.ts';
import { contentsOf, restoreContents } from './draft-contents.ts';
import { type Draft, readDraft, writeDraft } from './draft-format.ts';
import { idOf } from './merge.ts';
import { findSteps } from './steps.ts';

export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export interface DraftPlace {
  /** One for each form, and for each record or account that it serves. */
  readonly key: string;
  /** By default `sessionStorage`. A function, such as `() => localStorage`, is only called in the browser. */
  readonly storage?: DraftStorage | (() => DraftStorage) | undefined;
}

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

/** Removes a stored draft with no form at hand: at sign-out, say. */
export function removeDraft(place: DraftPlace): void {
  attempt(place, (storage, key) => storage.removeItem(key));
}

const inEveryRow = (path: Path) => path.filter((key) => typeof key === 'string' && key !== '*');

/** `onRestored` is told whether the form holds a restored draft. */
export function createDraftKeeper(
  store: Store,
  adapter: Adapter,
  options: () => DraftOptions,
  onRestored: (isRestored: boolean) => void,
): DraftKeeper {
  const { fields, submission } = store;
  /** A field stays a secret after its input has gone, or has been made readable. */
  const secrets = new Map<string, Path>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasStarted = false;
  /** A draft that was made against a record waits for that record. */
  let waiting: Draft | undefined;
  /** What this form has last stored or restored. An idle tab must not write over another one's draft. */
  let known = '';

  function findSecrets(): void {
    const inputs = [...(fields.formElement()?.querySelectorAll('input') ?? [])].filter(isSecretInput);
    const holdsOne = (element: Element) =>
      isSecretInput(element) || (element.localName !== 'fieldset' && inputs.some((input) => element.contains(input)));
    const marked = fields.under([]).filter(({ elements }) => elements().some(holdsOne));
    const paths = [...marked.map(({ path }) => path), ...inputs.map(({ name }) => store.pathOf(name))].map(inEveryRow);
    for (const path of paths) if (path.length) secrets.set(path.join(), path);
  }

  function leftOut(): (path: Path) => boolean {
    findSecrets();
    const listed = [...secrets.values(), ...(options().exclude ?? []).map((name) => inEveryRow(toPath(name)))];
    return (path) => {
      const found = store.validation.schemaAt(path);
      return listed.some((own) => startsWith(inEveryRow(path), own)) || (!found?.core.entries && isSecret(path, found));
    };
  }

  function current(): Draft | undefined {
    const [contents, { values: record }] = [contentsOf(store, leftOut()), store.options()];
    if (!contents.edits.length) return undefined;
    return { ...contents, step: findSteps(store)?.index() ?? 0, record: record ? { id: idOf(record) } : undefined };
  }

  function save(): void {
    clearTimeout(timer);
    if (waiting && !store.options().values) return;
    const draft = current();
    const text = draft ? writeDraft(draft, 0) : '';
    if (text === known) return;
    [known, waiting] = [text, undefined];
    // If the storage is full, an older draft must not come back in this one's place.
    removeDraft(options());
    const expires = Date.now() + (options().maxAge ?? DAY);
    if (draft) attempt(options(), (storage, key) => storage.setItem(key, writeDraft(draft, expires)));
  }

  function restore(): void {
    const [draft, { values: record }] = [waiting, store.options()];
    if (!draft || (draft.record && (!record || idOf(record) !== draft.record.id))) return;
    waiting = undefined;
    if (!restoreContents(store, adapter, draft, leftOut())) return;
    if (!store.visibleProblems.hasFailed()) findSteps(store)?.restore(draft.step);
    const restored = current();
    known = restored ? writeDraft(restored, 0) : '';
    onRestored(true);
  }

  function remove(): void {
    clearTimeout(timer);
    [known, waiting] = ['', undefined];
    removeDraft(options());
    onRestored(false);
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
      if (!hasStarted) {
        hasStarted = true;
        const text = attempt(options(), (storage, key) => storage.getItem(key));
        waiting = typeof text === 'string' ? readDraft(text) : undefined;
        if (text && !waiting) removeDraft(options());
        onRestored(false);
        restore();
      }
      const page = new AbortController();
      addEventListener('pagehide', saveAll, page);
      document.addEventListener('visibilitychange', saveAll, page);
      const stops = [
        store.changes.subscribe(() => waiting && queueMicrotask(restore)),
        store.fieldChanges.subscribe(findSecrets),
        findSteps(store)?.moves.subscribe(changed),
        submission.watch(followSubmit),
      ];
      return () => {
        page.abort();
        for (const stop of stops) stop?.();
        save();
      };
    },
  };
}
