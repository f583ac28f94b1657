import { FOCUSABLE } from '../dom/focus-element.ts';

/** Focuses the first input in an element, else its first button, else the element. */
export function focusFirst(box: HTMLElement | null | undefined): void {
  const find = (selector: string) => box?.querySelector<HTMLElement>(`${FOCUSABLE}:is(${selector})`);
  (find('input,select,textarea') ?? find('button,[tabindex="0"]') ?? box)?.focus();
}
