import type { Problem } from '@formglot/schema';
import type { Slot } from './board.ts';
import type { Store } from './store.ts';
import { allShown } from './wording.ts';

export interface Located {
  readonly problem: Problem;
  /** The input or group to go to, if the field is on the page. */
  readonly element: HTMLElement | undefined;
  /** Whether the problem is shown there. */
  readonly isPlaced: boolean;
}

const FOCUSABLE = ':is(input:not([type=hidden]),select,textarea,button,[tabindex]):not(:disabled)';

/** The shown problems in page order. The form's own come first, and those with no place last. */
export function inPageOrder(store: Store, only: (problem: Problem) => boolean = () => true): Located[] {
  const form = store.element;
  const located = allShown(store)
    .filter(only)
    .map((problem) => {
      const slot = store.board.placeOf(problem.path);
      const own = slot && [...slot.elements].find((element) => element.isConnected);
      // An input that the app registered by itself can still be found by its name.
      const element =
        slot?.name === problem.field || !form
          ? own
          : (form.querySelector<HTMLElement>(`[name="${CSS.escape(problem.field)}"]`) ?? own);
      return { problem, element, isPlaced: !!slot };
    });
  const ranks = new Map<Element | undefined, number>(located.flatMap(({ element }) => (element ? [[element, 0]] : [])));
  // One pass over the page. Comparing elements pair by pair costs the number of their siblings each time.
  let count = 0;
  for (const element of ranks.size > 1 ? document.querySelectorAll('*') : [])
    if (ranks.has(element)) ranks.set(element, ++count);
  const rank = ({ problem, element }: Located) => (problem.field ? (ranks.get(element) ?? count + 1) : -1);
  return located.sort((a, b) => rank(a) - rank(b));
}

/** The slots with problems that are on the page, but hidden: in a closed tab, say, or a hidden input. */
export function unseenSlots(store: Store): Set<Slot> {
  const slots = allShown(store).flatMap(({ path }) => store.board.placeOf(path) ?? []);
  return new Set(
    slots.filter(
      ({ elements }) => elements.size && ![...elements].some((element) => element.checkVisibility?.() ?? true),
    ),
  );
}

/** Focuses an input, or the first one in a group, and says whether that worked. */
export function focusField(element: HTMLElement | undefined): boolean {
  const inner = element?.matches('fieldset,div')
    ? (element.querySelector<HTMLElement>(':checked:is(input)') ?? element.querySelector<HTMLElement>(FOCUSABLE))
    : undefined;
  const target = inner ?? element;
  if (!target) return false;
  for (let box = target.closest('details'); box; box = box.parentElement?.closest('details') ?? null) box.open = true;
  // A screen reader says nothing unless the focus moves.
  target.blur();
  target.focus({ preventScroll: true });
  // Centred, so that the label and the message are in view too.
  target.scrollIntoView?.({ block: 'center' });
  return target.matches(':focus') || document.activeElement === target;
}
