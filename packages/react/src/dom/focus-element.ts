export const FOCUSABLE: string =
  ':is(input:not([type=hidden]),select,textarea,button,[tabindex]):not(:disabled,[aria-hidden=true])';

/** Focuses an input, or the first one in a group, and says whether that worked. */
export function focusElement(element: HTMLElement | undefined): boolean {
  const inner =
    element?.matches('fieldset,div') || element?.matches(FOCUSABLE) === false
      ? (element.querySelector<HTMLElement>(`${FOCUSABLE}:is(:checked,[aria-checked=true])`) ??
        element.querySelector<HTMLElement>(FOCUSABLE))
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

/** For `sort`. */
export function byPageOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
