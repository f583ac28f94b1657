// The lines of a summary before hydration has ended, when no field has subscribed yet.
import type { Translation } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import type { ReadyStore } from '../late/ready-store.ts';
import type { FieldSubscription } from '../state/fields.ts';
import { translateProblem } from '../state/translate-problem.ts';
import type { ServerHtml } from './server-html.ts';

export interface SummaryLine extends Pick<Translation, 'lang' | 'dir'> {
  readonly problem: Pick<Problem, 'field' | 'code'>;
  readonly fullMessage: string;
  /** Whether the problem is shown at its field too. */
  readonly isPlaced: boolean;
  readonly element: { readonly id: string } | undefined;
  readonly goTo?: (() => void) | undefined;
}

/** On the server, once the fields have been rendered. */
export function writeLines(store: ReadyStore, { fields }: ServerHtml): SummaryLine[] {
  // A translation takes nothing from a subscription but its naming.
  const at = (name: string) => [fields.get(name) ?? {}] as FieldSubscription[];
  const named = { ...store, fields: { ...store.fields, at } };
  const ranks = new Map(['', ...fields.keys()].map((name, index) => [name, index]));
  const rank = ({ field }: Problem) => ranks.get(field) ?? ranks.size;
  return store.visibleProblems
    .all()
    .sort((a, b) => rank(a) - rank(b))
    .map((problem) => {
      const id = fields.get(problem.field)?.id;
      return {
        ...translateProblem(named, problem),
        problem,
        isPlaced: fields.has(problem.field),
        element: id ? { id } : undefined,
      };
    });
}

/** In the browser, from the list that the server has written. */
export function readLines(list: Element | null): SummaryLine[] {
  return Array.from(list?.querySelectorAll('li') ?? [], (line) => {
    const { summaryFor, errorFor = '', errorCode = '' } = line.dataset;
    const id = line.querySelector('a')?.getAttribute('href')?.slice(1);
    return {
      problem: { field: summaryFor ?? errorFor, code: errorCode },
      fullMessage: line.textContent ?? '',
      ...(line.lang && { lang: line.lang, dir: 'ltr' as const }),
      isPlaced: summaryFor !== undefined,
      element: id ? { id } : undefined,
    };
  });
}
