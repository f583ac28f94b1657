/** A notice of a submit's success or failure, which a form asks its `Notifier` to show. */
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

/** Connects a form to a toast library, as its `notify` option. `formglot/sonner` has one ready for sonner. */
export interface Notifier {
  /** Shows the toast, in place of any that has the same `id`. */
  readonly show: (toast: Toast) => void;
  /** Closes the toast with this `id`. */
  readonly dismiss: (id: string) => void;
}
