import type { ReactNode } from 'react';
import type { FieldState } from '../hooks/use-field-state.ts';

const BLOCK = { display: 'block' };

/** A field's or a group's messages. It is no live region: a failed submit would set off one for each field. */
export function FieldMessage({ state }: { state: FieldState }): ReactNode {
  const { errors, errorProps } = state;
  if (!errors.length) return null;
  return (
    <p {...errorProps} data-part="error">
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
    </p>
  );
}
