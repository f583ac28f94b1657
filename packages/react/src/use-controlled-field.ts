'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { useMemo } from 'react';
import { enlist, liveValue, mapKeys, report } from './rhf.ts';
import { focusField } from './store/focus.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type AriaProps, ariaProps, type FieldState, type NamingOptions, trackElement, useSlot } from './use-slot.ts';
import { useValue } from './use-value.ts';
import type { FormHandle } from './validated-form.ts';

export interface UseControlledFieldResult<TValue> extends FieldState {
  readonly name: string;
  /** In wire format. */
  readonly value: TValue | undefined;
  /** Takes the new value, in wire format, and not an event. */
  readonly onChange: (value: TValue | null | undefined) => void;
  readonly onBlur: () => void;
  /** For the control, or an element around it. It gives the field its place in the page's order, and the focus. */
  readonly ref: (element: HTMLElement | null) => void;
  readonly ariaProps: AriaProps;
}

/**
 * A field for a component that takes a value and gives a value, such as a third-party select or date picker.
 *
 * @example
 * const { value, onChange, ref } = useControlledField(form, 'rating');
 * return <div ref={ref}><Stars value={value} onChange={onChange} /></div>;
 */
export function useControlledField<TInput, const TName extends FieldName<TInput>>(
  form: FormHandle<TInput>,
  name: TName,
  options: NamingOptions = {},
): UseControlledFieldResult<FieldValue<TInput, TName>> {
  const store = form['~store'];
  const [slot, state, found] = useSlot(store, name, options);
  const value = useValue(form, name);
  const handlers = useMemo(
    () => ({
      onChange: (next: unknown) => report(store.rhf, slot.path, 'change', mapKeys(next)),
      onBlur: () => report(store.rhf, slot.path, 'blur', liveValue(store.rhf, slot.path)),
      ref: (element: HTMLElement | null) => trackElement(slot, element),
    }),
    [store, slot],
  );
  useCommitEffect(() => {
    enlist(store.rhf, slot.path, liveValue(store.rhf, slot.path), () => focusField([...slot.elements][0]));
    store.values.invalidate();
  }, [store, slot, store.resets]);
  return { ...state, ...handlers, name, value, ariaProps: ariaProps(state, found) };
}
