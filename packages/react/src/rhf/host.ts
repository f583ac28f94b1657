import type { Path } from '@formglot/schema';
import { useState } from 'react';
import { type ChangeHandler, type FieldValues, type Resolver, useForm } from 'react-hook-form';
import type { ValueHost } from '../state/values.ts';
import { heldAt, isMounted, putDefault, putValue, type Rhf } from './internals.ts';
import { fromRhfValue, toRhfName, toRhfValue } from './names.ts';

export function useRhf(given: unknown, resolver: Resolver<FieldValues, unknown, unknown>): Rhf {
  const [defaultValues] = useState(() => toRhfValue(given) as FieldValues | undefined);
  // The store applies `mode` and moves the focus. react-hook-form only asks the resolver when the app asks it.
  return useForm({ defaultValues, resolver, reValidateMode: 'onSubmit', shouldFocusError: false });
}

const handlers = new WeakMap<object, ChangeHandler>();

/**
 * Tells react-hook-form what the person did, as one of its own inputs would. `setValue` would not say that it was a
 * `change`, which an app's `watch` may ask, and would leave `isValid` as it is.
 */
export function report(rhf: Rhf, path: Path, type: 'change' | 'blur', value: unknown): void {
  const name = toRhfName(path);
  // One handler serves all fields and both events, and finds the field by its name.
  const known = isMounted(rhf.control, path) && handlers.get(rhf.control);
  const handler = known || rhf.register(name).onChange;
  handlers.set(rhf.control, handler);
  handler({ type, target: { name, value } });
}

export function createHost(rhf: Rhf): ValueHost {
  const { control } = rhf;
  return {
    read: (path) => fromRhfValue(heldAt(control, path)),
    edit: (path, held) => report(rhf, path, 'change', toRhfValue(held)),
    put: (path, held) => putValue(control, path, toRhfValue(held)),
    setClean: (path, held) => putDefault(control, path, toRhfValue(held)),
  };
}
