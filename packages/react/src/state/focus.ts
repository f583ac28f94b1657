import type { Problem } from '@formglot/schema';
import { focusElement } from '../dom/focus-element.ts';
import type { Fields } from './fields.ts';
import type { Listing } from './listing.ts';
import type { VisibleProblems } from './visible-problems.ts';

/** Moves the focus once after a failed submit: to the summary, else to the first faulty input. */
export interface Focus {
  readonly request: () => void;
  /** The person has gone on by themselves. */
  readonly cancel: () => void;
  /** The page has changed. A form that was hidden when its submit failed may be back. */
  readonly retry: () => void;
  /** A summary has been rendered, and takes the focus if it is due. */
  readonly offer: (summary: HTMLElement) => void;
  /** The problems whose field was on the page but hidden when the submit failed: in a closed tab, say. */
  readonly unseen: () => Problem[];
}

export function createFocus(
  fields: Fields,
  visible: Pick<VisibleProblems, 'all' | 'at'>,
  listing: Pick<Listing, 'elementsOf'>,
  onChange: () => void,
): Focus {
  let due: 'input' | 'summary' | undefined;
  let hidden: string[] = [];

  function focusInput(): void {
    if (due !== 'input' || fields.hasSummary() || !(fields.formElement() || fields.under([]).length)) return;
    const problems = visible.all();
    due = listing.elementsOf(problems).some(focusElement) ? undefined : 'summary';
    const isHidden = (elements: HTMLElement[]) =>
      elements.length && elements.every((element) => element.checkVisibility?.() === false);
    hidden = [...new Set(problems.flatMap(({ path }) => fields.placeOf(path) ?? []))]
      .filter(({ elements }) => isHidden(elements()))
      .map(({ name }) => name);
    onChange();
  }

  /** The messages have to be on the page first, so that a screen reader finds them. */
  const retry = () => void (due === 'input' && setTimeout(focusInput));

  return {
    retry,
    request() {
      due = 'input';
      onChange();
      retry();
    },
    cancel() {
      due = undefined;
    },
    offer(summary) {
      if (!due || (due === 'input' && !fields.hasSummary())) return;
      due = undefined;
      summary.blur();
      summary.focus();
    },
    unseen: () => hidden.flatMap(visible.at),
  };
}
