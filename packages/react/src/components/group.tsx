'use client';
import type { Messages } from '@formglot/messages';
import type { FieldName } from '@formglot/schema';
import type { FieldsetHTMLAttributes, ReactNode } from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { joinIds, useFieldState } from '../hooks/use-field-state.ts';
import { renderHint } from './hint.tsx';

/** Props of `Group`. Any other prop goes to the `<fieldset>` element. */
export interface GroupProps<TInput> extends Omit<FieldsetHTMLAttributes<HTMLFieldSetElement>, 'form' | 'name'> {
  readonly form: FormHandle<TInput>;
  /** The dotted name of the object, list or row. */
  readonly name: NoInfer<FieldName<TInput>>;
  /** The legend. By default it comes from the catalog's `labels`, else the schema's title, else the key. */
  readonly label?: ReactNode;
  /** Help that is shown below the legend. By default the schema's description. */
  readonly hint?: ReactNode;
  /** Your own wording for the group's problems, by code. */
  readonly messages?: Messages;
}

/**
 * Renders a `<fieldset>` for an object, a list or a row. It shows the group's own problems, such as a list that is too
 * short, and those of its fields that are not on screen.
 *
 * @example
 * <Group form={form} name="address" label="Address">
 *   <Field form={form} name="address.city" label="City" />
 * </Group>
 */
export function Group<TInput>({
  form,
  name,
  label,
  hint,
  messages,
  children,
  ...attributes
}: GroupProps<TInput>): ReactNode {
  const [group, state, found] = useFieldState(partsOf(form as FormHandle)[0], name, {
    label: typeof label === 'string' ? label : undefined,
    messages,
  });
  const hintText = hint ?? found?.description;
  return (
    <fieldset
      id={state.id}
      aria-describedby={joinIds(hintText && `${state.id}hint`, state.message && state.errorProps.id)}
      {...attributes}
      ref={(element) => void group.track(element)}
      tabIndex={-1}
      data-group={name}
    >
      <legend>{label ?? state.label}</legend>
      {renderHint(hintText, state.id)}
      {group.shown.ready()?.renderMessage(state)}
      {children}
    </fieldset>
  );
}
