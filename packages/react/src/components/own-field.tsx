'use client';
import { defaultOf, type Inspection, isBlank, isWireType } from '@formglot/schema/internal.ts';
import { createElement, Fragment, type ReactNode, useRef, useState } from 'react';
import { focusElement } from '../dom/focus-element.ts';
import { partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { useControl } from '../hooks/use-controlled-field.ts';
import { joinIds } from '../hooks/use-field-state.ts';
import { choiceFor } from '../inputs/native-value.ts';
import { hasLines, inputTypeOf } from '../text/input-type.ts';
import { type Control, type ControlProps, isWholeField } from './controls.ts';
import { notesOf, renderFrame, renderMark } from './field-frame.tsx';
import { type InnerProps, noteControl, toLabelledOptions } from './field-props.ts';
import { hintOf } from './hint.tsx';

interface OwnFieldProps extends Omit<InnerProps, 'control'> {
  readonly control: Control | undefined;
  readonly type: string;
  readonly found: Inspection | undefined;
}

/** A `Field` around a control of the app's own. */
export function OwnField(props: OwnFieldProps): ReactNode {
  const {
    form,
    name,
    label,
    errorLabel,
    hint,
    mark,
    onLines,
    type,
    options,
    messages,
    className,
    style,
    control: Own,
    children,
    found,
    ...rest
  } = props;
  const { onChange: changed, onBlur: blurred, placeholder, ...attributes } = rest;
  const [live] = partsOf(form);
  const isChoice = /^(select|radio|checkbox)/.test(type);
  const fitting = inputTypeOf(found);
  const [field, subscription, store] = useControl(form, name, {
    label: errorLabel ?? (typeof label === 'string' ? label : undefined),
    messages,
    type: isChoice ? 'select' : type,
    options: isChoice ? (options ?? fitting.choices) : undefined,
    // A blank text means the default, but a box or a select has to show it.
    firstValue: isChoice
      ? ((found && defaultOf(found)) ?? (type === 'checkbox' ? false : fitting.multiple ? [] : undefined))
      : undefined,
  });
  const id = attributes.id ?? field.id;
  // A text box of the app's may show `value` as well as `text`.
  noteControl(live, props, id, isChoice || isWireType(type) || type === 'password' ? type : 'app');

  // The native input that stood in for the control may have had the focus.
  const focused = useRef<Element>(undefined);
  useCommitEffect(() => {
    if (hasLines(field.value)) onLines();
    if (focused.current && !focused.current.isConnected) focusElement(subscription.elements()[0]);
    focused.current = subscription.isHydrating
      ? subscription.elements().find((each) => each.matches(':focus-within'))
      : undefined;
  });

  // A control may hold text of its own, such as half a date. Only a new one is rid of it.
  const [mount, setMount] = useState(0);
  const resets = live.values.resets();
  useCommitEffect(() => {
    const { value } = field;
    if (!resets || !isBlank(value)) return;
    // This does not wait until the form is ready, since by then the text may have been typed after the reset.
    if (live.ready()?.findUnnoticed(live, subscription, value, value, () => ({ value }))) setMount(resets);
  }, [resets]);

  const frame = {
    store,
    state: field,
    type,
    id,
    name,
    label,
    mark,
    hint: hintOf(hint, found?.description, field.formatHint),
    className,
    style,
  };
  const isWhole = !!Own && isWholeField(Own);
  // The app's listeners get the event that the control is handling, if it is handling one.
  const andThen = <TGiven,>(ours: (given: TGiven) => void, theirs: ((event: never) => void) | undefined) =>
    theirs
      ? (given: TGiven) => {
          ours(given);
          theirs(Object(given).nativeEvent ? (given as never) : ({ target: { name, value: given } } as never));
        }
      : ours;
  const onTextChange = andThen(field.onTextChange, changed);
  const controlProps = {
    ...(isChoice && !isWhole && { 'aria-labelledby': `${id}label` }),
    ...(subscription.isHydrating && field.message && { autoFocus: true }),
    ...attributes,
    ...field.ariaProps,
    id,
    ref: field.ref,
    onBlur: andThen<void>(field.onBlur, blurred),
    'aria-describedby': joinIds(
      attributes['aria-describedby'],
      frame.hint && `${id}hint`,
      field.ariaProps['aria-describedby'],
    ),
  };
  const shown = isChoice ? choiceFor(field.value, found) : field.value;
  const text = shown === field.value ? field.text : `${shown}`;
  const notes = isWhole ? notesOf(frame, 'span') : [];
  const given: ControlProps = {
    name,
    value: shown,
    onChange: andThen(field.onChange, changed),
    text,
    onTextChange,
    onUnreadable: field.onUnreadable,
    message: field.message,
    controlProps,
    inputProps: {
      ...(!isChoice && {
        inputMode: fitting.inputMode,
        ...fitting.hints,
        type: type === 'textarea' ? undefined : type,
        placeholder,
      }),
      ...controlProps,
      name,
      value: text,
      onChange: onTextChange,
    },
    options: toLabelledOptions(options, found, type, store.language),
    placeholder: placeholder ?? (type === 'select' ? store.language.text('ui_choose') : undefined),
    locale: store.language.locales().spelling,
    isHydrated: !subscription.isHydrating,
    label: mark ? (
      <>
        {label ?? field.label}
        {renderMark(mark)}
      </>
    ) : (
      (label ?? field.label)
    ),
    notes: notes.some(Boolean) ? createElement(Fragment, null, ...notes) : undefined,
  };
  const control = <Fragment key={mount}>{Own ? <Own {...given} /> : children?.(given)}</Fragment>;
  return isWhole ? control : renderFrame(frame, control);
}
