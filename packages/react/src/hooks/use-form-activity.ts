'use client';
import { useSyncExternalStore } from 'react';
import { type FormHandle, partsOf } from './form-handle.ts';

/** What `useFormActivity` returns: whether the form is waiting for a submit or for an async check. */
export interface FormActivity {
  readonly isSubmitting: boolean;
  /** An async check is waiting for its answer. */
  readonly isPending: boolean;
}

/**
 * Tells whether the form is submitting or waiting for an async check. Unlike `formState`, a change renders only the
 * component that calls this hook.
 *
 * @example
 * const { isSubmitting } = useFormActivity(form);
 * return <button type="submit">{isSubmitting ? 'Sending…' : 'Send'}</button>;
 */
export function useFormActivity(form: FormHandle): FormActivity {
  const [{ isSubmitting, ready, changes }] = partsOf(form);
  const read = () => +isSubmitting() + (ready()?.validation.isPending() ? 2 : 0);
  const state = useSyncExternalStore(changes.subscribe, read, read);
  return { isSubmitting: state % 2 === 1, isPending: state > 1 };
}
