'use client';
import { useSyncExternalStore } from 'react';
import { type FormHandle, partsOf } from './form-handle.ts';

export interface FormActivity {
  readonly isSubmitting: boolean;
  /** An async check is waiting for its answer. */
  readonly isPending: boolean;
}

/** What a form is waiting for. Unlike `formState`, it renders only the component that asks. */
export function useFormActivity(form: FormHandle): FormActivity {
  const [{ isSubmitting, ready, changes }] = partsOf(form);
  const read = () => +isSubmitting() + (ready()?.validation.isPending() ? 2 : 0);
  const state = useSyncExternalStore(changes.subscribe, read, read);
  return { isSubmitting: state % 2 === 1, isPending: state > 1 };
}
