export interface Toast {
  /** A toast with an id that is on screen replaces that one. */
  readonly id: string;
  readonly kind: 'success' | 'error';
  /** The one problem's code, `ui_attention` for several, or `ui_success`. */
  readonly code: string;
  /** Plain text. */
  readonly message: string;
  /** Screen readers are told by other means, so the toast should not be announced as well. */
  readonly silent: boolean;
  /** To be called when the toast has gone, so that a change of language does not bring it back. */
  readonly onClose: () => void;
}

/** How a form shows toasts. `formglot/sonner` has one. */
export interface Notifier {
  readonly show: (toast: Toast) => void;
  readonly dismiss: (id: string) => void;
}
