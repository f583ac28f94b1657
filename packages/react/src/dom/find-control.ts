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
