'use client';
import type { Schema } from '@formglot/schema';
import { useContext, useState, useSyncExternalStore } from 'react';
import { type FieldValues, useForm } from 'react-hook-form';
import { getI18n, I18nContext } from 'react-i18next';
import type * as v from 'valibot';
import type { FormOptions } from './options.ts';
import { mapKeys, type Rhf } from './rhf.ts';
import { createLifecycle, type Lifecycle } from './store/lifecycle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import type { ValidatedForm } from './validated-form.ts';

// Keyed by react-hook-form's control and not kept in state, since StrictMode would make two for one control.
const lifecycles = new WeakMap<object, Lifecycle>();
const never = () => () => {};

/**
 * A form: its values, its problems and its submit.
 *
 * @example
 * const form = useValidatedForm({ schema: SignUp, onSubmit: sendTo('/api/users') });
 */
export function useValidatedForm<TSchema extends Schema, TResult = unknown>(
  options: FormOptions<TSchema, TResult>,
): ValidatedForm<v.InferInput<TSchema>, v.InferOutput<TSchema>> {
  // Inside, the values are unknown data; the schema gives them their types back at `onSubmit`.
  const untyped = options as unknown as FormOptions;
  const i18n = useContext(I18nContext)?.i18n ?? getI18n();
  const isHydrating = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [defaultValues] = useState(() => mapKeys(options.defaultValues) as FieldValues | undefined);
  // The store applies `mode` and moves the focus. react-hook-form only asks the resolver when the app asks it.
  const rhf: Rhf = useForm({
    defaultValues,
    resolver: () => lifecycle.resolve(),
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
  });
  const lifecycle: Lifecycle = lifecycles.get(rhf.control) ?? createLifecycle(rhf, untyped, i18n, isHydrating);
  lifecycles.set(rhf.control, lifecycle);

  useCommitEffect(() => lifecycle.update(untyped, i18n));
  useCommitEffect(() => lifecycle.mount(i18n), [lifecycle, i18n]);
  return lifecycle.form as unknown as ValidatedForm<v.InferInput<TSchema>, v.InferOutput<TSchema>>;
}
