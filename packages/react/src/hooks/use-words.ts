'use client';
import type { Params } from '@formglot/schema';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useSubscription } from './use-subscription.ts';

/** The catalogs' own words in the form's language, such as `ui_add` and `ui_remove`. */
export function useWords(form: FormHandle): (key: `ui_${string}`, params?: Params) => string {
  const [store] = partsOf(form);
  // Every subscriber renders again when the language changes.
  const { shown } = useSubscription(store, '');
  // A new function each time, so that what is memoised by it follows.
  return (key, params) => shown.language.text(key, params);
}
