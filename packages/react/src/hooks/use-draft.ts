'use client';
import { type FieldName, FormglotError } from '@formglot/schema';
import { useMemo, useState } from 'react';
import { createDraftKeeper, type DraftOptions } from '../flows/draft.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/** What `useDraft` returns, to tell the person that a draft was restored and let them start again. */
export interface UseDraftResult {
  /** The form holds values from a draft. It is false on the server, and again after a success or `discard`. */
  readonly isRestored: boolean;
  /** Removes the draft, and resets the form. */
  readonly discard: () => void;
}

/**
 * Stores what was typed, by default in `sessionStorage`, and restores it after a reload. A successful submit removes
 * the draft. Passwords, card numbers, one-time codes and files are never stored.
 *
 * @example
 * const draft = useDraft(form, { key: 'order' });
 * return draft.isRestored && <button type="button" onClick={draft.discard}>Start again</button>;
 */
export function useDraft<TInput>(
  form: FormHandle<TInput>,
  options: DraftOptions<NoInfer<FieldName<TInput>> | `${string}*${string}`>,
): UseDraftResult {
  const [store, adapter] = partsOf(form as FormHandle);
  const key = options?.key;
  if (typeof key !== 'string' || !key) throw new FormglotError('invalid_option', 'useDraft needs a `key`');
  const [isRestored, setRestored] = useState(false);
  const all = useSubscription(store, '');
  // A keeper that is ending must still write under its own key.
  const [keeper, latest] = useMemo(() => {
    const own = { options };
    return [createDraftKeeper(store, adapter, () => own.options, setRestored), own] as const;
  }, [store, adapter, key]);
  useCommitEffect(() => {
    latest.options = options;
    all.onValue = keeper.changed;
  });
  // First every field has to be mounted, and to have taken in what was typed before hydration.
  const [isMounted, setMounted] = useState(false);
  useCommitEffect(() => setMounted(!all.isHydrating), [all.isHydrating]);
  useCommitEffect(() => (isMounted ? keeper.start() : undefined), [keeper, isMounted]);
  return { isRestored, discard: keeper.discard };
}
