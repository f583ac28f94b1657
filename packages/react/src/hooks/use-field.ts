'use client';
import type { FieldName } from '@formglot/schema';
import type { Inspection } from '@formglot/schema/internal.ts';
import { type SyntheticEvent, useMemo, useRef, useState } from 'react';
import { isComposing } from '../dom/watch-page.ts';
import { bindInputs } from '../inputs/native-inputs.ts';
import type { NamingOptions } from '../state/fields.ts';
import { controlOf, kindOf } from '../text/field-kind.ts';
import { writeText } from '../text/write-text.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type AriaProps, ariaProps, type FieldState, useFieldState } from './use-field-state.ts';
import { useIsHydrating } from './use-is-hydrating.ts';

export interface UseFieldOptions extends NamingOptions {
  /** The input's type. A `number` or `date` input gets no `formatHint`, and on the server its default is not respelled. */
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
  form: FormHandle,
  name: string,
  options: UseFieldOptions,
  hasOptions = false,
): [UseFieldResult, Inspection | undefined, unknown] {
  const [store, adapter] = partsOf(form);
  const [field, state, found] = useFieldState(store, name, options);
  const isHydrating = useIsHydrating();
  const [rendered] = useState(() => ({
    value: isHydrating ? store.values.peek(field.path) : undefined,
    locale: store.language.locales().spelling,
  }));
  const latest = useRef(hasOptions);
  const [inputs, handlers] = useMemo(() => {
    const bound = bindInputs(store, field, () => latest.current);
    const events = {
      ref(element: HTMLElement | null) {
        // A child may render a button, or take one away, while this component does not render.
        if (!element) bound.inputLeft();
        if (!field.track(element) || !store.fields.at(field.name).includes(field)) return;
        bound.adopt();
        bound.show();
      },
      onChange(event: SyntheticEvent) {
        if (!isComposing(event.target) && !Object(event.nativeEvent).isComposing) bound.commit(event.target);
      },
      onBlur(event: SyntheticEvent) {
        // Moving between the buttons of one group is not leaving the field.
        if (field.elements().includes(Object(event).relatedTarget)) return;
        bound.reread();
        adapter.blur(field.path);
      },
      // Autofill may have come with no event, and the IME's text must not be taken for part of it.
      onCompositionStart: () => bound.reread(),
      onCompositionEnd: (event: SyntheticEvent) => bound.commit(event.target),
    };
    return [bound, events] as const;
  }, [store, adapter, field]);
  useCommitEffect(() => {
    Object.assign(field, { onValue: inputs.show, reread: inputs.reread });
    inputs.adopt(isHydrating);
    adapter.register(field);
    return inputs.beforeLeaving;
  }, [inputs, store.values.resets()]);
  useCommitEffect(() => {
    latest.current = hasOptions;
    inputs.show();
  });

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
    store.validation.check(true);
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
  return useInputs(form as FormHandle, name, options)[0];
}
