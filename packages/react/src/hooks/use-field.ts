'use client';
import type { FieldName } from '@formglot/schema';
import { controlOf, defaultOf, type Inspection, kindOf } from '@formglot/schema/internal.ts';
import { type SyntheticEvent, useMemo, useRef } from 'react';
import { isComposing } from '../dom/watch-page.ts';
import { takeEarlyEdit } from '../html/early-edits.ts';
import { noteRendered } from '../html/server-html.ts';
import { adopt, commit, type NativeField, reread, show } from '../inputs/native-inputs.ts';
import type { Adapter } from '../rhf/adapter.ts';
import type { NamingOptions } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { textAt } from '../state/typed-text.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type AriaProps, ariaProps, type FieldState, useFieldState } from './use-field-state.ts';
import type { Subscription } from './use-subscription.ts';

/** Options of `useField`: the field's label, its own messages, and the type of its input. */
export interface UseFieldOptions extends NamingOptions {
  /** The input's type, for the server's HTML and for a post before hydration. A `number` or `date` input gets no `formatHint`. */
  readonly type?: string | undefined;
}

/** The `inputProps` of `useField`. Spread all of them on a native `<input>`, `<select>` or `<textarea>`. */
export interface InputProps extends AriaProps {
  readonly id: string;
  readonly name: string;
  /** Only in HTML from the server. In the browser the input is filled through `ref`. */
  readonly defaultValue?: string;
  readonly defaultChecked?: boolean;
  /** After a post that was refused, the browser focuses the summary, else the first faulty input. */
  readonly autoFocus?: boolean;
  readonly ref: (element: HTMLElement | null) => void;
  readonly onChange: (event: SyntheticEvent) => void;
  readonly onBlur: (event: SyntheticEvent) => void;
  readonly onCompositionStart: (event: SyntheticEvent) => void;
  readonly onCompositionEnd: (event: SyntheticEvent) => void;
}

/** What `useField` returns: the props for a native input, and the field's label and messages. */
export interface UseFieldResult extends FieldState {
  /** For an `<input>`, `<select>` or `<textarea>`, or for each button of a radio or checkbox group. */
  readonly inputProps: InputProps;
  /** Runs the form's async checks again that failed to get an answer. */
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

interface Inputs {
  readonly state: FieldState;
  readonly inputProps: InputProps;
  readonly found: Inspection | undefined;
  /** The value in the server's HTML. */
  readonly rendered: unknown;
  /** The store for this render to read. */
  readonly store: Store;
}

/** What a field's input is given in the server's HTML. A box or a select has to show the schema's default. */
function firstProps(
  { shown, path }: Subscription,
  found: Inspection | undefined,
  type = 'text',
): [unknown, Partial<InputProps>] {
  const isBox = kindOf(found) === 'boolean' && /^(text|checkbox)$/.test(type);
  const isChoice = !!controlOf(found) || /^(boolean|array)$/.test(kindOf(found)) || /radio|checkbox/.test(type);
  const value = shown.values.peek(path) ?? (found && (isChoice || type === 'select') ? defaultOf(found) : undefined);
  if (isBox) return [value, value === true ? { defaultChecked: true } : {}];
  const text = isChoice || type === 'select' ? `${value ?? ''}` : textAt(shown, path, type);
  const hasText = text && (!isChoice || /^(select|hidden)$/.test(type)) && kindOf(found) !== 'array';
  return [value, hasText ? { defaultValue: text } : {}];
}

/** `useField`, with what `Field` needs beyond it. */
export function useInputs(
  form: FormHandle,
  name: string,
  options: UseFieldOptions,
  hasOptions = false,
  onLines?: () => void,
): Inputs {
  const [store, adapter] = partsOf(form);
  const [field, state, found] = useFieldState(store, name, options);
  const { isHydrating } = field;
  const { current: first } = useRef(isHydrating ? firstProps(field, found, options.type) : undefined);
  if (isHydrating) noteRendered(store, field.name, { type: options.type ?? 'text' });
  const [native, handlers] = useMemo(() => bind(store, adapter, field, hasOptions), [field]);
  useCommitEffect(() => {
    field.onValue = () => show(native);
    field.reread = (isFinal) => reread(native, isFinal);
    if (!(isHydrating && takeEarlyEdit(store, field))) adopt(native);
    const forget = adapter.registry.add(field);
    return () => {
      // Its inputs are about to leave the page, and what came with no event would be lost.
      reread(native);
      forget();
    };
  }, [native, store.values.resets()]);
  useCommitEffect(() => {
    native.hasOptions = hasOptions;
    native.onLines = onLines;
    show(native);
  });

  const inputProps: InputProps = {
    id: state.id,
    name,
    ...first?.[1],
    ...(isHydrating && state.message && { autoFocus: true }),
    ...handlers,
    ...ariaProps(state, found),
  };
  return { state, inputProps, found, rendered: first?.[0], store: field.shown };
}

/**
 * Connects a field to a native input in your own markup. The input is uncontrolled, so typing renders the component
 * again only when what the field shows, such as its message, changes.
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
  const { state, inputProps, store } = useInputs(form as FormHandle, name, options);
  return { ...state, inputProps, retry: store.ready()?.retryChecks ?? store.refresh };
}
