'use client';
import type { Translation } from '@formglot/messages';
import { useSyncExternalStore } from 'react';
import { inPageOrder, type Located } from './store/page-order.ts';
import { word } from './store/wording.ts';
import type { FormHandle } from './validated-form.ts';

export interface ShownProblem extends Located, Translation {}

/** Every problem on screen, translated and in page order, for a summary of one's own. */
export function useProblems(form: FormHandle): ShownProblem[] {
  const store = form['~store'];
  useSyncExternalStore(store.overall.subscribe, store.overall.read, store.overall.read);
  return inPageOrder(store).map((located) => ({ ...located, ...word(store, located.problem) }));
}
