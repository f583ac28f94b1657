'use client';
import { useSyncExternalStore } from 'react';
import type { FormHandle } from './validated-form.ts';

export interface FormActivity {
  readonly isSubmitting: boolean;
  /** An async check is waiting for its answer. */
  readonly isPending: boolean;
}

/** What a form is waiting for. Unlike `formState`, it renders only the component that asks. */
export function useFormActivity(form: FormHandle): FormActivity {
  const store = form['~store'];
  const read = () => +store.isSubmitting + 2 * +store.tasks.isPending();
  const state = useSyncExternalStore(store.overall.subscribe, read, read);
  return { isSubmitting: state % 2 === 1, isPending: state > 1 };
}
