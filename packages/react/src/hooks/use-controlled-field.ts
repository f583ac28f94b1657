'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { isSame } from '@formglot/schema/internal.ts';
import { useMemo } from 'react';
import { eventBox, readHandedOver, unreadableEdit } from '../inputs/app-inputs.ts';
import { followOffer } from '../inputs/offered-choices.ts';
import { findUnnoticed } from '../inputs/unnoticed-changes.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import { isWireType } from '../text/field-kind.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import type { UseFieldOptions } from './use-field.ts';
import { type AriaProps, ariaProps, type FieldState, useFieldState } from './use-field-state.ts';

type Choice = string | number | boolean;
export type Option = Choice | { readonly value: Choice; readonly label: string; readonly disabled?: boolean };

export interface UseControlledFieldOptions extends UseFieldOptions {
  /** What the control offers. A value that is not among them is made blank, as the control shows it. */
  readonly options?: readonly Option[] | undefined;
}

export interface UseControlledFieldResult<TValue> extends FieldState {
  readonly name: string;
  /** In wire format. Typed text that was handed to `onChange` comes back as it is, so that typing can go on. */
  readonly value: TValue | undefined;
  /** Takes the new value, in wire format, and not an event. */
  readonly onChange: (value: TValue | null | undefined) => void;
  /** For a text box: the value as the locale spells it, or as it was typed. */
  readonly text: string;
  /** Takes the text of a text box, or its change event. */
  readonly onTextChange: (text: string | { readonly target: { readonly value: string } }) => void;
  /** Says that the control has text that is no value, such as half a date. It is refused until the next change. */
  readonly onUnreadable: () => void;
  readonly onBlur: () => void;
  /** For the control, or an element around it. It gives the field its place in the page's order, and the focus. */
  readonly ref: (element: HTMLElement | null) => void;
  readonly ariaProps: AriaProps;
}

/**
 * A field for a component that the app controls: a UI kit's text box, select or date picker.
 *
 * @example
 * const { text, onTextChange, onBlur, ref } = useControlledField(form, 'price');
 * return <TextField value={text} onChange={onTextChange} onBlur={onBlur} inputRef={ref} />;
 */
export function useControlledField<TInput, const TName extends FieldName<TInput>>(
  form: FormHandle<TInput>,
  name: TName,
  options: UseControlledFieldOptions = {},
): UseControlledFieldResult<FieldValue<TInput, TName>> {
  const [store, adapter] = partsOf(form as FormHandle);
  const { type = 'text' } = options;
  const [field, state, found] = useFieldState(store, name, options);
  const [read, handlers] = useMemo(() => {
    const { path } = field;
    const { values } = store;
    function current(): [value: unknown, text: string] {
      const [value, typed] = [values.at(path), values.typedAt(field.name)];
      const text = textAt(store, path, typed && !typed.echo ? typed.type : type);
      if (!typed?.echo) return [value, text];
      // Typed text that was handed to `onChange` follows the language, as `text` does.
      return [typed.isRefused || isWireType(typed.type) ? typed.echo.held : text, text];
    }
    const events = {
      onChange: (given: unknown) => store.edit(path, readHandedOver(store, path, given)),
      onTextChange(given: string | { readonly target: { readonly value: string } }) {
        const [text, box] = [typeof given === 'string' ? given : given.target.value, eventBox()];
        const isHidden = !text && box?.validity.badInput;
        store.edit(path, isHidden ? unreadableEdit(store) : toEdit(store, path, { text, type: box?.type ?? type }));
      },
      onUnreadable: () => store.edit(path, unreadableEdit(store)),
      onBlur() {
        field.reread?.();
        adapter.blur(path);
      },
      ref: (element: HTMLElement | null) => void field.track(element),
    };
    return [current, events] as const;
  }, [store, adapter, field, type]);
  const [value, text] = read();
  useCommitEffect(() => {
    if (store.values.peek(field.path) === undefined) store.values.seed(field.path, undefined);
    adapter.register(field);
  }, [store, adapter, field, store.values.resets()]);
  useCommitEffect(() => {
    field.onValue = () => isSame([value, text], read()) || field.render();
    const offered = options.options?.map((option) => `${typeof option === 'object' ? option.value : option}`);
    const followOptions = (isFinal?: boolean) =>
      offered && !Array.isArray(store.values.peek(field.path)) && followOffer(store, field, offered, isFinal);
    field.reread = (isFinal) => {
      followOptions(isFinal);
      const edit = findUnnoticed(store, field, read()[0], (input) =>
        toEdit(store, field.path, { text: input.value, type: input.type }),
      );
      if (edit) store.edit(field.path, edit);
    };
    followOptions();
    field.onValue();
  });
  // The form's values are the schema's input, as far as they are filled in.
  const typedValue = value as FieldValue<TInput, TName> | undefined;
  return { ...state, ...handlers, name, value: typedValue, text, ariaProps: ariaProps(state, found) };
}
