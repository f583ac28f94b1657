'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/**
 * Gives a field's current value, for conditional fields and totals. It is in wire format, such as `'1.5'` for a German
 * `1,5`; text that cannot be read stays as typed. The component renders again when this value changes.
 *
 * @example
 * const isCompany = useValue(form, 'isCompany');
 * return isCompany ? <Field form={form} name="vat" label="VAT number" /> : null;
 */
export function useValue<TInput, const TName extends FieldName<TInput>>(
  form: FormHandle<TInput>,
  name: TName,
): FieldValue<TInput, TName> | undefined {
  const [store] = partsOf(form as FormHandle);
  const field = useSubscription(store, name);
  const value = field.shown.values.at(field.path);
  useCommitEffect(() => {
    field.onValue = () => Object.is(value, store.values.at(field.path)) || field.render();
    field.onValue();
  });
  // The form's values are the schema's input, as far as they are filled in.
  return value as FieldValue<TInput, TName> | undefined;
}
