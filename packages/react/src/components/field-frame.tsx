// What stands around a field's control, be that a native one or the app's own.
import type { ReactNode } from 'react';
import type { FieldState } from '../hooks/use-field-state.ts';
import type { Store } from '../state/store.ts';
import type { FieldProps } from './field-props.ts';
import { renderHint } from './hint.tsx';

export interface Frame extends Pick<FieldProps<unknown>, 'name' | 'label' | 'hint' | 'mark' | 'className' | 'style'> {
  readonly store: Store;
  readonly state: FieldState;
  readonly type: string;
  /** The control's. */
  readonly id: string;
}

/** The hint and the messages, which stand before the control, and the status after it. */
export function notesOf({ store, state, id, hint }: Frame, Tag: 'p' | 'span'): [ReactNode, ReactNode, ReactNode] {
  const ready = store.ready();
  return [renderHint(hint, id, Tag), ready?.renderMessage(state, Tag), ready?.renderStatus(ready, state, Tag)];
}

/** `aria-required` says it to a screen reader. */
export function renderMark(mark: ReactNode): ReactNode {
  return (
    mark && (
      <span data-part="mark" aria-hidden="true">
        {' '}
        {mark}
      </span>
    )
  );
}

/** `attributes` go to the element around it all. */
export function renderFrame(frame: Frame, control: ReactNode, attributes?: object | false): ReactNode {
  const { name, state, type, id, className, style } = frame;
  const [hint, message, status] = notesOf(frame, 'p');
  const isGroup = type === 'radio' || type === 'checkboxes';
  const [Box, Label] = isGroup ? (['fieldset', 'legend'] as const) : (['div', 'label'] as const);
  return (
    <Box
      className={className}
      style={style}
      data-field={name}
      data-control={isGroup ? 'choices' : type}
      {...attributes}
    >
      {type === 'checkbox' && control}
      <Label id={`${id}label`} htmlFor={isGroup ? undefined : id}>
        {frame.label ?? state.label}
      </Label>
      {renderMark(frame.mark)}
      {hint}
      {message}
      {type !== 'checkbox' && control}
      {status}
    </Box>
  );
}
