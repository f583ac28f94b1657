import { pageOf, type Scope } from './scope.ts';

/** A message that a person can see. */
export interface Seen {
  /** The dotted name; `''` for the form. For a toast, its kind. */
  readonly name: string;
  readonly code: string;
  readonly text: string;
}

/** Runs in the browser. The marks that isolate right-to-left text are invisible, so a test need not type them. */
function collect(elements: Element[], [nameAttribute, codeAttribute]: readonly [string, string]): Seen[] {
  return elements
    .filter((element) => !element.querySelector(`[${codeAttribute}]`) && !element.closest('[data-removed=true]'))
    .map((element) => ({
      name: element.closest(`[${nameAttribute}]`)?.getAttribute(nameAttribute) ?? '',
      code: element.getAttribute(codeAttribute) ?? '',
      text: (element.textContent ?? '')
        .replace(/[\u2066-\u2069]/g, '')
        .replace(/\s+/g, ' ')
        .trim(),
    }));
}

export function errorsOn(scope: Scope): Promise<Seen[]> {
  return scope
    .locator('[data-error-code]:visible')
    .evaluateAll(collect, ['data-error-for', 'data-error-code'] as const);
}

/** Toasts are outside any form, so the whole page is searched. */
export function toastsOn(scope: Scope): Promise<Seen[]> {
  return pageOf(scope)
    .locator('[data-toast]:visible')
    .evaluateAll(collect, ['data-toast', 'data-toast-code'] as const);
}
