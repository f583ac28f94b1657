'use client';
import type { Messages } from '@formglot/messages';
import type { FieldName } from '@formglot/schema';
import type { FieldsetHTMLAttributes, ReactNode } from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { joinIds, useFieldState } from '../hooks/use-field-state.ts';
import { FieldMessage } from './field-message.tsx';
import { renderHint } from './hint.tsx';

export interface GroupProps<TInput> extends Omit<FieldsetHTMLAttributes<HTMLFieldSetElement>, 'form' | 'name'> {
  readonly form: FormHandle<TInput>;
  readonly name: NoInfer<FieldName<TInput>>;
  readonly label?: ReactNode;
  readonly hint?: ReactNode;
  readonly messages?: Messages;
}

/** A fieldset for an object, a list or a row. It shows its own problems, and those of its fields that are not on screen. */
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
      <FieldMessage state={state} />
      {children}
    </fieldset>
  );
}
