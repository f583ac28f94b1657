'use client';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { findSteps } from '../flows/steps.ts';
import { watchUnsavedEdits } from '../flows/unsaved-edits.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/**
 * Makes the browser ask for confirmation before the page is left with unsaved edits. It returns whether a router should
 * block navigation within the app too. That is false during a submit, so that a redirect after saving passes.
 *
 * @example
 * const blocker = useBlocker(useLeaveGuard(form));
 */
export function useLeaveGuard(form: FormHandle): boolean {
  const [store] = partsOf(form);
  const edits = useMemo(() => watchUnsavedEdits(store), [store]);
  const all = useSubscription(store, '');
  const read = () => (!store.isSubmitting() || !!findSteps(store)?.isChecking()) && edits.exist();
  const isBlocking = useSyncExternalStore(store.changes.subscribe, read, () => false);
  useCommitEffect(() => {
    all.onValue = () => read() === isBlocking || all.render();
  });
  useEffect(edits.guard, [edits]);
  return isBlocking;
}
