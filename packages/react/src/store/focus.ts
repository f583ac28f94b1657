import type { Slot } from './board.ts';
import { elementOf, inPageOrder } from './listing.ts';
import type { Store } from './store.ts';
import { allShown } from './wording.ts';

const FOCUSABLE = ':is(input:not([type=hidden]),select,textarea,button,[tabindex]):not(:disabled)';

/** Says whether any faulty input took the focus. */
export function focusFirstFaulty(store: Store): boolean {
  const entries = allShown(store).map((problem) => ({ problem, element: elementOf(store, problem) }));
  return inPageOrder(store, entries).some(({ element }) => focusField(element));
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
