'use client';
import { createElement } from 'react';
import { toast } from 'sonner';
import type { Notifier } from './state/notifier.ts';

/**
 * Shows a form's toasts with sonner. Give it as `notify`, and render sonner's `<Toaster />` once in the app.
 *
 * @example
 * useValidatedForm({ schema, onSubmit: sendTo('/api/orders'), notify: sonnerNotifier });
 */
export const sonnerNotifier: Notifier = {
  show({ id, kind, code, message, silent, onClose }) {
    // sonner's list is one live region, so the only way to keep a toast from being read out is to hide its text.
    const content = createElement(
      'span',
      { 'data-toast': kind, 'data-toast-code': code, 'aria-hidden': silent || undefined },
      message,
    );
    toast[kind](content, { id, onDismiss: onClose, onAutoClose: onClose });
  },
  dismiss: (id) => void toast.dismiss(id),
};
