import type { CSSProperties, ReactNode } from 'react';
import type { FieldState } from '../hooks/use-field-state.ts';

export const BLOCK: CSSProperties = { display: 'block' };

/** A field's or a group's messages. It is no live region: a failed submit would set off one for each field. */
export function FieldMessage({ state, as: Tag = 'p' }: { state: FieldState; as?: 'p' | 'span' }): ReactNode {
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
