import { passwordsIn } from '@formglot/http/passwords.ts';
import { valueAt } from '@formglot/schema/path.ts';
import type { Store } from './store.ts';

const PASSWORD_INPUT = 'input:is([type=password],[autocomplete$=-password])';

/** The passwords among a form's values: those of its password inputs, and those whose keys say so. */
export function passwordsOf(store: Store, values: unknown): string[] {
  const inSlots = store.board
    .slotsUnder([])
    .filter(({ elements }) => [...elements].some((element) => element.matches(PASSWORD_INPUT)))
    .map(({ path }) => valueAt(values, path));
  const inputs = store.element?.querySelectorAll<HTMLInputElement>(PASSWORD_INPUT) ?? [];
  const typed = [...inSlots, ...Array.from(inputs, ({ value }) => value)];
  return [...passwordsIn(values), ...typed.filter((text): text is string => typeof text === 'string' && !!text)];
}
