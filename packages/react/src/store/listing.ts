import type { Translation } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import type { Store } from './store.ts';
import { word } from './wording.ts';

export interface ShownProblem extends Translation {
  readonly problem: Problem;
  /** The input or group to go to, if the field is on the page. */
  readonly element: HTMLElement | undefined;
  /** Whether the problem is shown there. */
  readonly isPlaced: boolean;
}

interface Listing {
  readonly layout: number;
  readonly entries: WeakMap<Problem, ShownProblem>;
  ranks?: Map<Element | undefined, number>;
}

/** Kept until slots, labels or the language change, so that a keystroke words and locates only its own problem. */
const listings = new WeakMap<Store, Listing>();

function listingOf(store: Store): Listing {
  const known = listings.get(store);
  const listing = known?.layout === store.layout ? known : { layout: store.layout, entries: new WeakMap() };
  listings.set(store, listing);
  return listing;
}

function pageOf(element: Element): ParentNode {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? root : element.ownerDocument;
}

export function elementOf({ board, element: form }: Store, { field, path }: Problem): HTMLElement | undefined {
  const slot = board.placeOf(path);
  // An input that the app registered by itself can still be found by its name.
  const named = slot?.name === field ? undefined : form?.querySelector<HTMLElement>(`[name="${CSS.escape(field)}"]`);
  return named ?? [...(slot?.elements ?? [])].find((element) => element.isConnected);
}

/** Sorts in place. The form's own problems come first, and those with no place last. */
export function inPageOrder<TEntry extends Pick<ShownProblem, 'problem' | 'element'>>(
  store: Store,
  entries: TEntry[],
): TEntry[] {
  const listing = listingOf(store);
  const rank = ({ problem, element }: TEntry) => {
    if (!problem.field || !element) return problem.field ? Number.MAX_VALUE : -1;
    // One pass over the page. Comparing elements pair by pair costs the number of their siblings each time.
    listing.ranks ??= new Map(Array.from(pageOf(element).querySelectorAll('*'), (each, index) => [each, index]));
    return listing.ranks.get(element) ?? listing.ranks.size;
  };
  return entries.sort((a, b) => rank(a) - rank(b));
}

/** These problems, translated and in page order. An entry is the same object for as long as it holds. */
export function listProblems(store: Store, problems: readonly Problem[]): ShownProblem[] {
  const { entries } = listingOf(store);
  const entryFor = (problem: Problem) => {
    const known = entries.get(problem);
    if (known) return known;
    const entry = {
      problem,
      element: elementOf(store, problem),
      isPlaced: !!store.board.placeOf(problem.path),
      ...word(store, problem),
    };
    entries.set(problem, entry);
    return entry;
  };
  return inPageOrder(store, problems.map(entryFor));
}
