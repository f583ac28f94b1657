import type { Path } from '@formglot/schema';
import { valueAt } from '@formglot/schema/internal.ts';
import { differences, isUnchanged } from '../state/compare.ts';
import type { Store } from '../state/store.ts';

export interface UnsavedEdits {
  readonly exist: () => boolean;
  /** Has the browser ask before the page is left, until the function that it gives is called. */
  readonly guard: () => () => void;
}

export function watchUnsavedEdits(store: Store): UnsavedEdits {
  const { values } = store;
  /** It is looked at first, so that a keystroke does not compare the whole form. */
  let lastFound: Path | undefined;
  /** What a `formNoValidate` button has saved, while the clean values were these. */
  let unchecked: { readonly sent: unknown; readonly clean: unknown } | undefined;
  let isScriptLeaving = false;

  function exist(): boolean {
    const [now, clean] = [values.peek([]), values.clean()];
    if (unchecked?.clean === clean) return !isUnchanged(store, now, unchecked?.sent);
    if (lastFound && !isUnchanged(store, valueAt(now, lastFound), valueAt(clean, lastFound), lastFound)) return true;
    lastFound = differences(store, now, clean).next().value;
    return !!lastFound;
  }

  function ask(event: BeforeUnloadEvent): void {
    store.reread([]);
    // During a submit, a redirect must pass. Only a browser with `navigation` tells that from closing the tab.
    const isRedirect = store.isSubmitting() && (isScriptLeaving || !('navigation' in globalThis));
    isScriptLeaving = false;
    if (!isRedirect && exist()) event.preventDefault();
  }

  return {
    exist,
    guard() {
      const page = new AbortController();
      addEventListener('beforeunload', ask, page);
      const note = (event: Event) => {
        isScriptLeaving = !Object(event).userInitiated && !Object(event).destination.sameDocument;
      };
      Reflect.get(globalThis, 'navigation')?.addEventListener('navigate', note, page);
      store.whenReady(({ submission }) => {
        if (page.signal.aborted) return;
        const stop = submission.watch(({ sent, isChecked }) => (ending) => {
          if (ending === 'saved') unchecked = isChecked ? undefined : { sent, clean: values.clean() };
        });
        page.signal.addEventListener('abort', stop);
      });
      return () => page.abort();
    },
  };
}
