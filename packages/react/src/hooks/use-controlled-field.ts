'use client';
import type { FieldName, FieldValue } from '@formglot/schema';
import { isSame, isWireType } from '@formglot/schema/internal.ts';
import { useMemo } from 'react';
import { takeEarlyEdit } from '../html/early-edits.ts';
import { noteRendered } from '../html/server-html.ts';
import { eventBox, readHandedOver, unreadableEdit } from '../inputs/app-inputs.ts';
import type { Store } from '../state/store.ts';
import { textAt, toEdit } from '../state/typed-text.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import type { UseFieldOptions } from './use-field.ts';
import { type AriaProps, ariaProps, type FieldState, useFieldState } from './use-field-state.ts';
import type { Subscription } from './use-subscription.ts';

type Choice = string | number | boolean;
/** One choice of a select, a radio group or a checkbox group: a bare value, or a value with its label. */
export type Option = Choice | { readonly value: Choice; readonly label: string; readonly disabled?: boolean };

/** Options of `useControlledField`: those of `useField`, and the choices that the control offers. */
export interface UseControlledFieldOptions extends UseFieldOptions {
  /** What the control offers. A value that is not among them is made blank, as the control shows it. */
  readonly options?: readonly Option[] | undefined;
}

/**
 * What `useControlledField` returns. Give a text box `text` and `onTextChange`, and any other control `value` and
 * `onChange`.
 */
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
  /** Call it when the control loses the focus. */
  readonly onBlur: () => void;
  /** For the control, or an element around it. It gives the field its place in the page's order, and the focus. */
  readonly ref: (element: HTMLElement | null) => void;
  /** Spread them on the control, so that screen readers know its state and its message. */
  readonly ariaProps: AriaProps;
}

/** `useControlledField`, with its subscription and the store for this render to read. */
export function useControl(
  form: FormHandle,
  name: string,
  options: UseControlledFieldOptions & { readonly firstValue?: unknown },
): [UseControlledFieldResult<unknown>, Subscription, Store] {
  const [store, adapter] = partsOf(form);
  const { type = 'text', firstValue } = options;
  const [field, state, found] = useFieldState(store, name, options);
  const [read, handlers] = useMemo(() => {
    const { path } = field;
    function current(from: Store): [value: unknown, text: string] {
      const { values } = from;
      const [value, typed] = [values.at(path), values.typedAt(field.name)];
      const text = textAt(from, path, typed && !typed.echo ? typed.type : type);
      if (!typed?.echo) return [value, text];
      // Typed text that was handed to `onChange` follows the language, as `text` does.
      return [typed.isRefused || isWireType(typed.type) ? typed.echo.held : text, text];
    }
    const events = {
      onChange: (given: unknown) => store.edit(path, readHandedOver(store, path, given)),
      onTextChange(given: string | { readonly target: { readonly value: string } }) {
        const [text, box] = [typeof given === 'string' ? given : given.target.value, eventBox()];
        const isHidden = !text && box?.validity.badInput;
        store.edit(
          path,
          isHidden
            ? unreadableEdit(store)
            : toEdit(store, path, { text, type: (type !== 'select' && box?.type) || type }),
        );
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
  const { isHydrating } = field;
  if (isHydrating) noteRendered(store, field.name, { type: options.type ?? 'app' });
  const [value, text] = read(field.shown);
  useCommitEffect(() => {
    if (isHydrating) takeEarlyEdit(store, field);
    if (store.values.peek(field.path) === undefined) store.values.seed(field.path, firstValue);
    return adapter.registry.add(field);
  }, [store, adapter, field, store.values.resets()]);
  useCommitEffect(() => {
    field.onValue = () => isSame([value, text], read(store)) || field.render();
    const offered = options.options?.map((option) => `${typeof option === 'object' ? option.value : option}`);
    const followOptions = (isFinal?: boolean) =>
      offered &&
      !Array.isArray(store.values.peek(field.path)) &&
      store.whenReady((ready) => ready.followOffer(ready, field, offered, isFinal));
    field.reread = (isFinal) => {
      followOptions(isFinal);
      const edit = store
        .ready()
        ?.findUnnoticed(store, field, read(store)[0], value, (input) =>
          toEdit(store, field.path, { text: input.value, type: input.type }),
        );
      if (edit) store.edit(field.path, edit);
    };
    followOptions();
    field.onValue();
  });
  const shown =
    value === undefined && firstValue !== undefined ? { value: firstValue, text: `${firstValue}` } : { value, text };
  return [{ ...state, ...handlers, ...shown, name, ariaProps: ariaProps(state, found) }, field, field.shown];
}

/**
 * Connects a field to a controlled component, such as a UI kit's text box, select or date picker.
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
  // The form's values are the schema's input, as far as they are filled in.
  return useControl(form as FormHandle, name, options)[0] as UseControlledFieldResult<FieldValue<TInput, TName>>;
}
