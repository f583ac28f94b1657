// Writes to react-hook-form's private `formState`. `internals.ts` gives the reason for each use.
import type { Path } from '@formglot/schema';
import { isSame, type RowOrder } from '@formglot/schema/internal.ts';
import type { FieldErrors, FieldValues } from 'react-hook-form';
import type { Control } from './internals.ts';
import { toRhfName } from './names.ts';

/** Replaces a list's rows as `useFieldArray` does. */
export function setRows(control: Control, path: Path, rows: unknown[], order: RowOrder): void {
  const [name, list] = [toRhfName(path), rows as FieldValues[]];
  control._setFieldArray(name, list);
  control._setFieldArray(name, list, (old: unknown[]) => order.map((index) => old[index ?? -1]), {});
  control._state.action = false;
  control._state.actionArrayLengths?.delete(name);
  control._subjects.state.next({ name, values: { ...control._formValues } });
  control._setValid();
}

/** Has `formState.isValid` worked out again, if any component has read it. */
export function updateValidity(control: Control): void {
  control._setValid();
}

/** Whether any component has read `formState.errors`. */
export function readsErrors(control: Control): boolean {
  return !!control._proxyFormState.errors;
}

export function setDirty(control: Control, dirtyFields: Control['_formState']['dirtyFields']): void {
  const state = { dirtyFields, isDirty: Object.keys(dirtyFields).length > 0 };
  Object.assign(control._formState, state);
  control._subjects.state.next(state);
  control._setValid();
}

export function setErrors(control: Control, errors: FieldErrors): void {
  // Only a change is sent: it renders the app's component, whose render may well lead back here.
  if (isSame(errors, control._formState.errors)) return;
  control._formState.errors = errors;
  control._subjects.state.next({ errors });
}
