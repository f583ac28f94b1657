'use client';
import type { Params } from '@formglot/schema';
import { useSubscription } from './use-slot.ts';
import type { FormHandle } from './validated-form.ts';

/** The catalogs' own words in the form's language, such as `ui_add` and `ui_remove`. */
export function useWords(form: FormHandle): (key: `ui_${string}`, params?: Params) => string {
  const store = form['~store'];
  // Every slot renders again when the language changes.
  useSubscription(store, '', false);
  const { translator, language } = store;
  return (key, params) => translator.text(key, language, params);
}
