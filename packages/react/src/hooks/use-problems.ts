'use client';
import { problem } from '@formglot/schema';
import type { ShownProblem } from '../state/listing.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useChanges } from './use-subscription.ts';

/**
 * Gives every problem that the form shows, translated and in page order, for an error summary of your own.
 *
 * @example
 * const problems = useProblems(form);
 * return <ul>{problems.map(({ fullMessage }, index) => <li key={index}>{fullMessage}</li>)}</ul>;
 */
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
