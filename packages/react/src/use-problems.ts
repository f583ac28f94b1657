'use client';
import { useSyncExternalStore } from 'react';
import { listProblems, type ShownProblem } from './store/listing.ts';
import { allShown } from './store/wording.ts';
import type { FormHandle } from './validated-form.ts';

/** Every problem on screen, translated and in page order, for a summary of one's own. */
export function useProblems(form: FormHandle): ShownProblem[] {
  const store = form['~store'];
  useSyncExternalStore(store.overall.subscribe, store.overall.read, store.overall.read);
  return listProblems(store, allShown(store));
}
