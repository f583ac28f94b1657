'use client';
import type { ShownProblem } from '../state/listing.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useChanges } from './use-subscription.ts';

/** Every problem on screen, translated and in page order, for a summary of one's own. */
export function useProblems(form: FormHandle): ShownProblem[] {
  const [store] = partsOf(form);
  useChanges(store);
  return store.listing.of(store.visibleProblems.all());
}
