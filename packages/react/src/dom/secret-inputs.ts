import { SECRET_AUTOCOMPLETE } from '@formglot/http/internal.ts';
import { wasPasswordInput } from './watch-page.ts';

/** For a password, a card's number or code, or a one-time code. */
export function isSecretInput(element: Element): boolean {
  return isPasswordInput(element) || SECRET_AUTOCOMPLETE.test(`${element.getAttribute('autocomplete')}`);
}

/** Also one that a button has made readable since. */
export function isPasswordInput(element: Element): boolean {
  return wasPasswordInput(element) || element.matches('input:is([type=password],[autocomplete$=-password])');
}
