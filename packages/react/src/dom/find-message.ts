import { FOCUSABLE } from './focus-element.ts';

/** The element that shows a message for a control: one that describes it, or one before the next control. */
export function findMessage(control: HTMLElement, message: string): Element | undefined {
  const shows = (element: Element | null) =>
    !!element?.textContent?.includes(message) && !element.closest('[data-error-summary],[data-part=error]');
  const ids = `${control.getAttribute('aria-describedby')} ${control.getAttribute('aria-errormessage')}`.split(' ');
  const described = ids.map((id) => control.ownerDocument.getElementById(id)).find(shows);
  if (described) return described;
  const walker = document.createTreeWalker(control.closest('form') ?? document.body, NodeFilter.SHOW_ELEMENT);
  walker.currentNode = control;
  const name = control.getAttribute('name');
  for (let next = walker.nextNode(); next instanceof Element; next = walker.nextNode()) {
    const isControl = next.matches(FOCUSABLE) && next.matches('[name],[aria-invalid]') && !control.contains(next);
    if (isControl && (!name || next.getAttribute('name') !== name)) break;
    if (shows(next) && !next.querySelector(FOCUSABLE)) return next;
  }
  return undefined;
}
