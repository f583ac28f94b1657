'use client';
import type { Params } from '@formglot/schema';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useSubscription } from './use-subscription.ts';

/**
 * Gives a function that looks up Formglot's interface texts, such as `ui_add` and `ui_remove`, in the form's language.
 *
 * @example
 * const words = useWords(form);
 * return <button {...items.appendProps()}>{words('ui_add')}</button>;
 */
export function useWords(form: FormHandle): (key: `ui_${string}`, params?: Params) => string {
  const [store] = partsOf(form);
  // Every subscriber renders again when the language changes.
  const { shown } = useSubscription(store, '');
  // A new function each time, so that what is memoised by it follows.
  return (key, params) => shown.language.text(key, params);
}
