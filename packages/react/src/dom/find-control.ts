// Finds the parts of a control that the app has rendered by itself.
import { FOCUSABLE } from './focus-element.ts';

/** The element that a ref's `focus` would focus. `Controller` keeps only that function, and not the element. */
export function targetOfFocus(focus: () => void): HTMLElement | undefined {
  const { prototype } = HTMLElement;
  const real = Object.getOwnPropertyDescriptor(prototype, 'focus') ?? {};
  let target: HTMLElement | undefined;
  function note(this: HTMLElement): void {
    target ??= this;
  }
  Object.defineProperty(prototype, 'focus', { value: note, configurable: true });
  try {
    focus();
  } finally {
    Object.defineProperty(prototype, 'focus', real);
  }
  return target;
}

export function namedIn(form: Element | undefined, name: string): HTMLElement[] {
  return [...(form?.querySelectorAll<HTMLElement>(`[name="${name.replace(/["\\]/g, '\\$&')}"]`) ?? [])];
}

/** A UI kit puts the name on a hidden input, after the control that is seen. */
export function visibleControlOf(named: HTMLElement): HTMLElement {
  const before = named.previousElementSibling;
  return !named.matches(FOCUSABLE) && before instanceof HTMLElement && before.matches(FOCUSABLE) ? before : named;
}

export function labelOf(control: HTMLElement | undefined): string | undefined {
  // The label of a radio button names one choice, and not the field.
  if (!control || control.matches('[type=radio],[type=checkbox],[role=radio]')) return undefined;
  const label: HTMLElement | undefined = Object(control).labels?.[0];
  const text = label?.contains(control) ? undefined : (label?.textContent ?? control.getAttribute('aria-label'));
  return text?.replace(/[\s*:]+$/, '').trim() || undefined;
}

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
