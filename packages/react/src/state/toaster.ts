import type { ReadyStore } from '../late/ready-store.ts';
import type { Toast } from './notifier.ts';
import { translateProblem } from './translate-problem.ts';

/** A form's one toast. While it is on screen it follows the problems and the language. */
export interface Toaster {
  /** With `isUnchecked`, the app's `successMessage` would say too much. */
  readonly show: (kind: Toast['kind'], isUnchecked?: boolean) => void;
  readonly update: () => void;
  /** Takes down an error, and leaves a success to run out. */
  readonly leave: () => void;
}

let toasts = 0;

/** The toast's code and message. There is no message when there is nothing to say. */
function contentOf(store: ReadyStore, kind: Toast['kind'], isUnchecked?: boolean): [string, (string | false)?] {
  const { visibleProblems, language } = store;
  const { successMessage: own } = store.options();
  if (kind === 'success') return ['ui_success', (isUnchecked && own ? undefined : own) ?? language.text('ui_success')];
  const count = visibleProblems.fieldCount();
  const [first, second] = count > 1 ? [] : visibleProblems.all();
  if (first && !(second && count)) return [first.code, translateProblem(store, first).fullMessage];
  return ['ui_attention', count > 0 && language.text('ui_attention', { count })];
}

export function createToaster(store: ReadyStore): Toaster {
  let open: { id: string; kind: Toast['kind']; isUnchecked?: boolean | undefined; message?: string } | undefined;

  function dismiss(): void {
    const id = open?.id;
    open = undefined;
    if (id) store.options().notify?.dismiss(id);
  }

  function update(): void {
    const { notify } = store.options();
    if (!open || !notify) return;
    const { id, kind } = open;
    const [code, message] = contentOf(store, kind, open.isUnchecked);
    if (message === open.message && message) return;
    if (!message) {
      // While a submit is under way, the toast waits to be replaced by its result.
      if (!store.submission.isSubmitting()) dismiss();
      return;
    }
    open.message = message;
    const onClose = () => {
      if (open?.id === id) open = undefined;
    };
    // A failure moves the focus, which is the one announcement.
    notify.show({ id, kind, code, message, silent: kind === 'error', onClose });
  }

  return {
    show(kind, isUnchecked) {
      // A closed toast's id is not used again: its library may still be fading it out, and would take the new one along.
      open = { id: open?.id ?? `formglot-${++toasts}`, kind, isUnchecked };
      update();
    },
    update,
    leave: () => void (open?.kind === 'error' && dismiss()),
  };
}
