'use client';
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
  return store.listing.of(store.visibleProblems.all());
}
