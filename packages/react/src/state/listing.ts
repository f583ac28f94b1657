import type { Translation } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import { namedIn } from '../dom/find-control.ts';
import { focusElement } from '../dom/focus-element.ts';
import type { Fields } from './fields.ts';
import type { Pager } from './pager.ts';

/** One entry of `useProblems`: a problem with its translated messages, and the way to its input. */
export interface ShownProblem extends Translation {
  readonly problem: Problem;
  /** The input or group to go to, if the field is on the page. */
  readonly element: HTMLElement | undefined;
  /** Whether a field or a group on the page shows this problem. If not, only a summary can. */
  readonly isPlaced: boolean;
  /** Focuses its input, and opens its step first if it is on another. A problem with no place has none. */
  readonly goTo: (() => void) | undefined;
}

/** Lists problems for a summary. It remembers, so that a keystroke translates and locates only its own problem. */
export interface Listing {
  /** Translated and in page order. An entry is the same object for as long as it holds. */
  readonly of: (problems: readonly Problem[]) => ShownProblem[];
  /** Their inputs, in page order. */
  readonly elementsOf: (problems: readonly Problem[]) => (HTMLElement | undefined)[];
  /** Fields, labels or the language have changed. */
  readonly forget: () => void;
}

export function createListing(
  fields: Fields,
  translate: (problem: Problem) => Translation,
  pager: () => Pager | undefined = () => undefined,
): Listing {
  let entries = new WeakMap<Problem, ShownProblem>();
  let ranks: Map<Element, number> | undefined;

  function elementOf({ field, path }: Problem): HTMLElement | undefined {
    const place = fields.placeOf(path);
    if (place?.name === field) return place.elements()[0];
    const [own] = fields.at(field).flatMap(({ elements }) => elements());
    return own ?? namedIn(fields.formElement(), field)[0] ?? place?.elements()[0];
  }

  /** The form's own problems come first, and those with no place last. */
  function rank({ problem, element }: Pick<ShownProblem, 'problem' | 'element'>): number {
    if (!problem.field || !element) return problem.field ? Number.MAX_VALUE : -1;
    // One pass over the page. Comparing elements pair by pair costs the number of their siblings each time.
    if (!ranks) {
      const root = element.getRootNode();
      const all = (root instanceof ShadowRoot ? root : element.ownerDocument).querySelectorAll('*');
      ranks = new Map(Array.from(all, (each, index) => [each, index]));
    }
    return ranks.get(element) ?? ranks.size;
  }

  const partOf = ({ problem: { path } }: ShownProblem) =>
    path.length ? (pager()?.distanceTo(path) ?? 0) : Number.MIN_SAFE_INTEGER;

  function entryFor(problem: Problem): ShownProblem {
    const known = entries.get(problem);
    if (known) return known;
    const element = elementOf(problem);
    const focus = element && problem.field ? () => void focusElement(element) : undefined;
    const goTo = pager()?.distanceTo(problem.path) ? () => pager()?.open(problem.path) : focus;
    const entry = { problem, element, goTo, isPlaced: !!fields.placeOf(problem.path), ...translate(problem) };
    entries.set(problem, entry);
    return entry;
  }

  return {
    of: (problems) => problems.map(entryFor).sort((a, b) => partOf(a) - partOf(b) || rank(a) - rank(b)),
    elementsOf: (problems) =>
      problems
        .map((problem) => ({ problem, element: elementOf(problem) }))
        .sort((a, b) => rank(a) - rank(b))
        .map(({ element }) => element),
    forget() {
      [entries, ranks] = [new WeakMap(), undefined];
    },
  };
}
