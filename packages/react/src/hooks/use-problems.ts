'use client';
import { problem } from '@formglot/schema';
import type { ShownProblem } from '../state/listing.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useChanges } from './use-subscription.ts';

/** Every problem on screen, translated and in page order, for a summary of one's own. */
export function useProblems(form: FormHandle): ShownProblem[] {
  const [store] = partsOf(form);
  useChanges(store);
  const ready = store.ready();
  if (ready) return ready.listing.of(ready.visibleProblems.all());
  if (!store.hasFailedToLoad()) return [];
  const message = store.language.text('network_error');
  const place = { element: undefined, goTo: undefined, isPlaced: false };
  return [{ problem: problem([], 'network_error'), message, fullMessage: message, ...place }];
}
