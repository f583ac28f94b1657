'use client';
import type { FieldName } from '@formglot/schema';
import type { Inspection } from '@formglot/schema/describe/inspect.ts';
import { type SyntheticEvent, useMemo, useState } from 'react';
import { bindInputs } from './controls/bind-inputs.ts';
import { controlOf, kindOf, writeText } from './controls/traits.ts';
import { liveValue, report } from './rhf.ts';
import type { Store } from './store/store.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type AriaProps, ariaProps, type FieldState, type NamingOptions, trackElement, useSlot } from './use-slot.ts';
import type { FormHandle } from './validated-form.ts';

export interface UseFieldOptions extends NamingOptions {
  /** The input's type. It only matters on the server, where a `number` or `date` input's default is not respelled. */
  readonly type?: string | undefined;
}

export interface InputProps extends AriaProps {
  readonly id: string;
  readonly name: string;
  /** Only in HTML from the server. In the browser the input is filled through `ref`. */
  readonly defaultValue?: string;
  readonly ref: (element: HTMLElement | null) => void;
  readonly onChange: (event: SyntheticEvent) => void;
  readonly onBlur: (event: SyntheticEvent) => void;
  readonly onCompositionStart: (event: SyntheticEvent) => void;
  readonly onCompositionEnd: (event: SyntheticEvent) => void;
}

export interface UseFieldResult extends FieldState {
  /** For an `<input>`, `<select>` or `<textarea>`, or for each button of a radio or checkbox group. */
  readonly inputProps: InputProps;
  /** Asks again the async checks that got no answer. */
  readonly retry: () => void;
}

/** `useField`, with the schema at the name and the value that the server rendered. */
export function useInputs(
  store: Store,
  name: string,
  options: UseFieldOptions,
): [UseFieldResult, Inspection | undefined, unknown] {
  const [slot, state, found] = useSlot(store, name, options);
  const [rendered] = useState(() => ({
    value: store.isHydrating ? liveValue(store.rhf, slot.path) : undefined,
    locale: store.locale,
  }));
  const [binding, handlers] = useMemo(() => {
    const bound = bindInputs(store, slot);
    const endComposition = (event: SyntheticEvent) => {
      store.composing = undefined;
      bound.commit(event);
    };
    const events = {
      ref(element: HTMLElement | null) {
        const isLate = element && !slot.elements.has(element) && store.board.slots.get(slot.name)?.has(slot);
        trackElement(slot, element);
        if (!isLate) return;
        bound.adopt();
        bound.show();
      },
      onChange(event: SyntheticEvent) {
        if (store.composing !== event.target && !Object(event.nativeEvent).isComposing) bound.commit(event);
      },
      onBlur(event: SyntheticEvent) {
        // Moving between the buttons of one group is not leaving the field.
        if (slot.elements.has(Object(event).relatedTarget)) return;
        store.composing = undefined;
        bound.reread();
        report(store.rhf, slot.path, 'blur', liveValue(store.rhf, slot.path));
      },
      onCompositionStart(event: SyntheticEvent) {
        store.composing = event.target;
      },
      onCompositionEnd: endComposition,
    };
    Object.assign(slot, { onValue: bound.show, reread: bound.reread });
    return [bound, events] as const;
  }, [store, slot]);
  useCommitEffect(() => binding.adopt(), [binding, store.resets]);
  useCommitEffect(() => binding.show());

  const isText =
    rendered.value !== undefined &&
    !controlOf(found) &&
    !/^(boolean|array)$/.test(kindOf(found)) &&
    !/radio|checkbox/.test(`${options.type}`);
  const inputProps: InputProps = {
    id: state.id,
    name,
    ...(isText && { defaultValue: writeText(rendered.value, found, options.type ?? 'text', rendered.locale) }),
    ...handlers,
    ...ariaProps(state, found),
  };
  const retry = () => {
    store.check(true);
    store.refresh();
  };
  return [{ ...state, inputProps, retry }, found, rendered.value];
}

/**
 * A field for one's own markup. The component renders again only when this field's messages change.
 *
 * @example
 * const { inputProps, errorProps, message } = useField(form, 'email', { label: 'Email' });
 * return <><input {...inputProps} /> {message && <p {...errorProps}>{message}</p>}</>;
 */
export function useField<TInput>(
  form: FormHandle<TInput>,
  name: NoInfer<FieldName<TInput>>,
  options: UseFieldOptions = {},
): UseFieldResult {
  return useInputs(form['~store'], name, options)[0];
}
