'use client';
import type { ReactNode, SyntheticEvent } from 'react';
import { partsOf } from '../hooks/form-handle.ts';
import { useInputs } from '../hooks/use-field.ts';
import { joinIds } from '../hooks/use-field-state.ts';
import { inputTypeOf } from '../text/input-type.ts';
import { renderFrame } from './field-frame.tsx';
import { controlTypeOf, type InnerProps, noteControl, toLabelledOptions } from './field-props.ts';
import { hintOf } from './hint.tsx';

type Listener = (event: SyntheticEvent) => void;

function both(ours: Listener, theirs: ((event: never) => void) | undefined, ifRewritten?: Listener) {
  if (!theirs) return ours;
  return (event: SyntheticEvent) => {
    ours(event);
    const { value } = Object(event.target);
    // It is the event that React made for the prop of this name.
    theirs(event as never);
    if (Object(event.target).value !== value) ifRewritten?.(event);
  };
}

/** A `Field` with the browser's own control. */
export function NativeField(props: InnerProps): ReactNode {
  const {
    form,
    name,
    label,
    errorLabel,
    hint,
    mark,
    onLines,
    type: given,
    options,
    messages,
    className,
    style,
    control,
    children,
    ...attributes
  } = props;
  const naming = { label: errorLabel ?? (typeof label === 'string' ? label : undefined), messages };
  const { state, inputProps, found, rendered, store } = useInputs(
    form,
    name,
    { ...naming, type: given ?? (options && 'select') },
    !!options,
    onLines,
  );
  const type = controlTypeOf(props, found);
  const id = attributes.id ?? state.id;
  noteControl(partsOf(form)[0], props, id, type);
  const frame = {
    store,
    state,
    type,
    id,
    name,
    label,
    mark,
    hint: hintOf(hint, found?.description, state.formatHint),
    className,
    style,
  };
  const shared = {
    ...inputProps,
    ...attributes,
    id,
    'aria-describedby': joinIds(
      attributes['aria-describedby'],
      frame.hint && `${id}hint`,
      inputProps['aria-describedby'],
    ),
    // A mask may rewrite the text.
    onChange: both(inputProps.onChange, attributes.onChange, inputProps.onChange),
    onBlur: both(inputProps.onBlur, attributes.onBlur),
  };
  if (type === 'checkbox')
    return renderFrame(frame, <input {...shared} type="checkbox" defaultChecked={rendered === true} />);
  if (type === 'textarea') return renderFrame(frame, <textarea {...shared} />);

  const fitting = inputTypeOf(found);
  const multiple = attributes.multiple ?? fitting.multiple;
  if (!/^(radio|checkboxes|select)$/.test(type)) {
    const file = type === 'file' && { multiple, accept: fitting.accept };
    return renderFrame(
      frame,
      <input inputMode={fitting.inputMode} {...fitting.hints} {...file} {...shared} type={type} />,
    );
  }

  const choices = toLabelledOptions(options, found, type, store.language);
  const chosen = [rendered ?? []].flat().map(String);
  if (type === 'select') {
    const { placeholder, defaultChecked: _, ...select } = shared;
    return renderFrame(
      frame,
      <select {...select} multiple={multiple} defaultValue={multiple ? chosen : chosen[0]}>
        {!multiple && !choices.some(({ value }) => value === '') && (
          <option value="">{placeholder ?? store.language.text('ui_choose')}</option>
        )}
        {choices.map(({ value, label: caption, disabled }) => (
          <option key={`${value}`} value={`${value}`} disabled={disabled}>
            {caption}
          </option>
        ))}
      </select>,
    );
  }
  const { 'aria-required': required, defaultValue: _, defaultChecked: __, ...button } = shared;
  const buttons = choices.map(({ value, label: caption, disabled }, index) => (
    <label key={`${value}`}>
      <input
        {...button}
        id={index ? `${id}-${index}` : id}
        type={type === 'radio' ? type : 'checkbox'}
        value={`${value}`}
        disabled={disabled ?? attributes.disabled}
        defaultChecked={chosen.includes(`${value}`)}
      />
      {caption}
    </label>
  ));
  return renderFrame(frame, buttons, type === 'radio' && { role: 'radiogroup', 'aria-required': required });
}
