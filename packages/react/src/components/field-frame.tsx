// What stands around a field's control, be that a native one or the app's own.
import type { ReactNode } from 'react';
import type { FieldState } from '../hooks/use-field-state.ts';
import type { Store } from '../state/store.ts';
import { BLOCK, FieldMessage } from './field-message.tsx';
import type { FieldProps } from './field-props.ts';
import { renderHint } from './hint.tsx';

export interface Frame extends Pick<FieldProps<unknown>, 'name' | 'label' | 'hint' | 'mark' | 'className' | 'style'> {
  readonly store: Store;
  readonly state: FieldState;
  readonly type: string;
  /** The control's. */
  readonly id: string;
}

/** What is said before the control, and what after it. Either is `undefined` while there is nothing to say. */
export function notesOf({ store, state, id, hint }: Frame, Tag: 'p' | 'span'): [ReactNode, ReactNode] {
  const { text } = store.language;
  const style = Tag === 'span' ? BLOCK : undefined;
  const hasFailed = state.errors.some(({ problem }) => problem.code === 'check_failed');
  const before = (hint || state.message) && (
    <>
      {renderHint(hint, id, Tag)}
      <FieldMessage state={state} as={Tag} />
    </>
  );
  const after = (state.reading || state.isPending || hasFailed) && (
    <>
      {state.reading && (
        <Tag {...state.readingProps} style={style}>
          {state.reading}
        </Tag>
      )}
      {state.isPending && (
        <Tag data-part="pending" style={style}>
          {text('ui_checking')}
        </Tag>
      )}
      {hasFailed && (
        <button type="button" data-part="retry" onClick={store.ready()?.retryChecks}>
          {text('ui_retry')}
        </button>
      )}
    </>
  );
  return [before || undefined, after || undefined];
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
  const [before, after] = notesOf(frame, 'p');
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
      {before}
      {type !== 'checkbox' && control}
      {after}
    </Box>
  );
}
