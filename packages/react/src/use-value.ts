'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { valueAt } from '@formglot/schema/path.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-slot.ts';
import type { FormHandle } from './validated-form.ts';

/** The value at a name, in wire format where it could be read. The component renders again only when it changes. */
export function useValue<TInput, const TName extends FieldName<TInput>>(
  form: FormHandle<TInput>,
  name: TName,
): FieldValue<TInput, TName> | undefined {
  const store = form['~store'];
  const slot = useSubscription(store, name, false);
  const value = valueAt(store.values.last(), slot.path);
  useCommitEffect(() => {
    slot.onValue = slot.render;
    if (value !== valueAt(store.values.last(), slot.path)) slot.render();
  });
  // The form's values are the schema's input, as far as they are filled in.
  return value as FieldValue<TInput, TName> | undefined;
}
