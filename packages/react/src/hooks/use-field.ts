'use client';
import type { FieldName } from '@formglot/schema';
import type { Inspection } from '@formglot/schema/internal.ts';
import { type SyntheticEvent, useMemo, useRef } from 'react';
import { isComposing } from '../dom/watch-page.ts';
import { adopt, commit, type NativeField, reread, show } from '../inputs/native-inputs.ts';
import type { Adapter } from '../rhf/adapter.ts';
import type { NamingOptions } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { controlOf, kindOf } from '../text/field-kind.ts';
import { writeText } from '../text/write-text.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type AriaProps, ariaProps, type FieldState, useFieldState } from './use-field-state.ts';
import type { Subscription } from './use-subscription.ts';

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

type Handlers = Pick<InputProps, 'ref' | 'onChange' | 'onBlur' | 'onCompositionStart' | 'onCompositionEnd'>;

function bind(store: Store, adapter: Adapter, field: Subscription, hasOptions: boolean): [NativeField, Handlers] {
  const native: NativeField = { store, field, hasOptions };
  const handlers: Handlers = {
    ref(element) {
      // A child may render a button, or take one away, while this component does not render.
      if (!element && native.isChoice) queueMicrotask(() => store.fields.at(field.name)[0]?.onValue?.());
      if (!field.track(element) || !store.fields.at(field.name).includes(field)) return;
      adopt(native);
      show(native);
    },
    onChange(event) {
      if (!isComposing(event.target) && !Object(event.nativeEvent).isComposing) commit(native, event.target);
    },
    onBlur(event) {
      // Moving between the buttons of one group is not leaving the field.
      if (field.elements().includes(Object(event).relatedTarget)) return;
      reread(native);
      adapter.blur(field.path);
    },
    // Autofill may have come with no event, and the IME's text must not be taken for part of it.
    onCompositionStart: () => reread(native),
    onCompositionEnd: (event) => commit(native, event.target),
  };
  return [native, handlers];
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
  const { isHydrating } = field;
  const { current: rendered } = useRef(
    isHydrating ? { value: store.values.peek(field.path), locale: store.language.locales().spelling } : undefined,
  );
  const [native, handlers] = useMemo(() => bind(store, adapter, field, hasOptions), [field]);
  useCommitEffect(() => {
    field.onValue = () => show(native);
    field.reread = (isFinal) => reread(native, isFinal);
    adopt(native, isHydrating);
    adapter.register(field);
    // Its inputs are about to leave the page, and what came with no event would be lost.
    return () => reread(native);
  }, [native, store.values.resets()]);
  useCommitEffect(() => {
    native.hasOptions = hasOptions;
    show(native);
  });

  const isText =
    rendered?.value !== undefined &&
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
  return [{ ...state, inputProps, retry }, found, rendered?.value];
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
