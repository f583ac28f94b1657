// What is said of a field once it has been checked.
import type { ReactNode } from 'react';
import { BLOCK } from '../components/block.ts';
import type { FieldState } from '../hooks/use-field-state.ts';
import type { ReadyStore } from './ready-store.ts';

/** A field's or a group's messages. It is no live region: a failed submit would set off one for each field. */
export function renderMessage(state: FieldState, Tag: 'p' | 'span' = 'p'): ReactNode {
  const { errors, errorProps } = state;
  if (!errors.length) return null;
  return (
    <Tag {...errorProps} data-part="error" style={Tag === 'span' ? BLOCK : undefined}>
      {errors.length === 1 && errors[0]?.isOwn
        ? state.message
        : errors.map(({ problem, message, isOwn }) => (
            <span
              key={message}
              style={BLOCK}
              data-error-for={isOwn ? undefined : problem.field}
              data-error-code={problem.code}
            >
              {message}{' '}
            </span>
          ))}
    </Tag>
  );
}

/** What stands after the control: how its text was read, and how its async check stands. */
export function renderStatus({ language, retryChecks }: ReadyStore, state: FieldState, Tag: 'p' | 'span'): ReactNode {
  const style = Tag === 'span' ? BLOCK : undefined;
  const hasFailed = state.errors.some(({ problem }) => problem.code === 'check_failed');
  if (!state.reading && !state.isPending && !hasFailed) return null;
  return (
    <>
      {state.reading && (
        <Tag {...state.readingProps} style={style}>
          {state.reading}
        </Tag>
      )}
      {state.isPending && (
        <Tag data-part="pending" style={style}>
          {language.text('ui_checking')}
        </Tag>
      )}
      {hasFailed && (
        <button type="button" data-part="retry" onClick={retryChecks}>
          {language.text('ui_retry')}
        </button>
      )}
    </>
  );
}
