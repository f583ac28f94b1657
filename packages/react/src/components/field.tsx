'use client';
import type { Messages } from '@formglot/messages';
import type { FieldName } from '@formglot/schema';
import { type InputHTMLAttributes, memo, type ReactNode, type SyntheticEvent } from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import type { Option } from '../hooks/use-controlled-field.ts';
import { useInputs } from '../hooks/use-field.ts';
import { joinIds } from '../hooks/use-field-state.ts';
import { inputTypeOf } from '../text/input-type.ts';
import { FieldMessage } from './field-message.tsx';

type Value = string | number | boolean;

type Attributes = Omit<
  InputHTMLAttributes<HTMLElement>,
  'form' | 'name' | 'value' | 'defaultValue' | 'checked' | 'defaultChecked' | 'children'
>;

export interface FieldProps<TInput> extends Attributes {
  readonly form: FormHandle<TInput>;
  readonly name: NoInfer<FieldName<TInput>>;
  /** Without it: the app's translations by path, then the schema's title. */
  readonly label?: ReactNode;
  /** Names the field in the summary and the toast, where `label` is a sentence or is not plain text. */
  readonly errorLabel?: string;
  /** Without it, the schema's description, and for a date an example of its spelling. */
  readonly hint?: ReactNode;
  /** An input type, `select` or `textarea`. Without it, the one that fits the schema. */
  readonly type?: Attributes['type'] | 'select' | 'textarea';
  /** For a select, a radio group or a checkbox group. Without them, the schema's choices. */
  readonly options?: readonly Option[];
  readonly messages?: Messages;
  readonly rows?: number;
}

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

function joinLines(first: string | undefined, second: string | undefined): ReactNode {
  if (!first || !second) return first || second;
  return (
    <>
      {first} <br />
      {second}
    </>
  );
}

function AnyField({
  form,
  name,
  label,
  errorLabel,
  hint,
  type,
  options,
  messages,
  className,
  style,
  ...attributes
}: FieldProps<unknown>): ReactNode {
  const [{ language }] = partsOf(form);
  const naming = { label: errorLabel ?? (typeof label === 'string' ? label : undefined), messages };
  const [field, found, rendered] = useInputs(form, name, { ...naming, type: type ?? (options && 'select') }, !!options);
  const { inputProps } = field;
  const fitting = inputTypeOf(found);
  const kind = type ?? (options && !fitting.choices ? (fitting.multiple ? 'checkbox' : 'select') : fitting.type);
  const isGroup = kind === 'radio' || (kind === 'checkbox' && !!(options ?? fitting.choices));
  const id = attributes.id ?? field.id;
  const { text } = language;
  const nameOf = (value: Value) => (typeof value === 'boolean' ? text(value ? 'ui_yes' : 'ui_no') : `${value}`);
  const choices = (
    options ??
    fitting.choices ??
    (fitting.type === 'checkbox' && kind !== 'checkbox' ? [true, false] : [])
  ).map((option) =>
    typeof option === 'object' ? option : { value: option, label: nameOf(option), disabled: undefined },
  );
  const chosen = [rendered ?? []].flat().map(String);

  const hintText = hint ?? joinLines(found?.description, field.formatHint);
  const describedBy = joinIds(attributes['aria-describedby'], hintText && `${id}hint`, inputProps['aria-describedby']);
  const shared = {
    ...inputProps,
    ...attributes,
    id,
    'aria-describedby': describedBy,
    // A mask may rewrite the text.
    onChange: both(inputProps.onChange, attributes.onChange, inputProps.onChange),
    onBlur: both(inputProps.onBlur, attributes.onBlur),
  };
  const box = { className, style, 'data-field': name, 'data-control': isGroup ? 'choices' : kind };
  const notes = (
    <>
      {hintText && (
        <p id={`${id}hint`} data-part="hint">
          {hintText}
        </p>
      )}
      <FieldMessage state={field} />
    </>
  );
  const progress = (
    <>
      {field.reading && <p {...field.readingProps}>{field.reading}</p>}
      {field.isPending && <p data-part="pending">{text('ui_checking')}</p>}
      {field.errors.some(({ problem }) => problem.code === 'check_failed') && (
        <button type="button" data-part="retry" onClick={field.retry}>
          {text('ui_retry')}
        </button>
      )}
    </>
  );

  if (isGroup) {
    const { 'aria-required': required, defaultValue: _, ...button } = shared;
    const asRadios = kind === 'radio' && { role: 'radiogroup', 'aria-required': required };
    return (
      <fieldset {...box} {...asRadios}>
        <legend>{label ?? field.label}</legend>
        {notes}
        {choices.map(({ value, label: caption, disabled }, index) => (
          <label key={`${value}`}>
            <input
              {...button}
              id={index ? `${id}-${index}` : id}
              type={kind}
              value={`${value}`}
              disabled={disabled ?? attributes.disabled}
              defaultChecked={chosen.includes(`${value}`)}
            />
            {caption}
          </label>
        ))}
        {progress}
      </fieldset>
    );
  }

  const caption = <label htmlFor={id}>{label ?? field.label}</label>;
  if (kind === 'checkbox') {
    return (
      <div {...box}>
        <input {...shared} type="checkbox" defaultChecked={rendered === true} />
        {caption}
        {notes}
        {progress}
      </div>
    );
  }

  const multiple = attributes.multiple ?? fitting.multiple;
  const { placeholder, ...select } = shared;
  return (
    <div {...box}>
      {caption}
      {notes}
      {kind === 'select' ? (
        <select {...select} multiple={multiple} defaultValue={multiple ? chosen : chosen[0]}>
          {!multiple && !choices.some(({ value }) => value === '') && (
            <option value="">{placeholder ?? text('ui_choose')}</option>
          )}
          {choices.map(({ value, label: caption, disabled }) => (
            <option key={`${value}`} value={`${value}`} disabled={disabled}>
              {caption}
            </option>
          ))}
        </select>
      ) : kind === 'textarea' ? (
        <textarea {...shared} />
      ) : (
        <input
          inputMode={fitting.inputMode}
          {...fitting.hints}
          {...(kind === 'file' && { multiple, accept: fitting.accept })}
          {...shared}
          type={kind}
        />
      )}
      {progress}
    </div>
  );
}

/**
 * A label, a hint, the messages and the control, unstyled. Other props go to the control; `className` and `style` go
 * to the element around it all.
 *
 * @example
 * <Field form={form} name="items.0.price" label="Price" hint="Without tax" />
 */
// `memo` drops the type parameter, which only checks `name`.
export const Field = /* @__PURE__ */ memo(AnyField) as <TInput>(props: FieldProps<TInput>) => ReactNode;
