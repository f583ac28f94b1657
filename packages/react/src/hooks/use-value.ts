'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/** The value at a name, in wire format where it could be read. The component renders again only when it changes. */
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
