import { passwordsIn } from '@formglot/http/internal.ts';
import { valueAt } from '@formglot/schema/internal.ts';
import { isPasswordInput } from '../dom/secret-inputs.ts';
import type { Fields } from './fields.ts';

/** The passwords among a form's values: those of its password inputs, and those whose keys say so. */
export function passwordsOf(fields: Fields, values: unknown): string[] {
  const inFields = fields
    .under([])
    .filter(({ elements }) => elements().some(isPasswordInput))
    .map(({ path }) => valueAt(values, path));
  const inputs = [...(fields.formElement()?.querySelectorAll('input') ?? [])].filter(isPasswordInput);
  const typed = [...inFields, ...inputs.map(({ value }) => value)];
  return [...passwordsIn(values), ...typed.filter((text): text is string => typeof text === 'string' && !!text)];
}
