import { passwordsIn } from '@formglot/http/passwords.ts';
import { valueAt } from '@formglot/schema/path.ts';
import type { Store } from './store.ts';

const PASSWORD_INPUT = 'input:is([type=password],[autocomplete$=-password])';

/** A button may have made a password readable since. */
const onceHidden = new WeakSet<object>();

export function notePasswordInput(target: EventTarget): void {
  if (Object(target).type === 'password') onceHidden.add(target);
}

function isPasswordInput(element: Element): boolean {
  return onceHidden.has(element) || element.matches(PASSWORD_INPUT);
}

/** The passwords among a form's values: those of its password inputs, and those whose keys say so. */
export function passwordsOf(store: Store, values: unknown): string[] {
  const inSlots = store.board
    .slotsUnder([])
    .filter(({ elements }) => [...elements].some(isPasswordInput))
    .map(({ path }) => valueAt(values, path));
  const inputs = [...(store.element?.querySelectorAll('input') ?? [])].filter(isPasswordInput);
  const typed = [...inSlots, ...inputs.map(({ value }) => value)];
  return [...passwordsIn(values), ...typed.filter((text): text is string => typeof text === 'string' && !!text)];
}
