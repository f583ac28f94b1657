import { useId } from 'react';

/** The markup of Formglot's `Field`, for everyone else. */
export function Cell({ label, message, ...input }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      {message && (
        <p id={`${id}error`} data-part="error">
          {message}
        </p>
      )}
      <input id={id} aria-invalid={!!message} aria-describedby={message ? `${id}error` : undefined} {...input} />
    </div>
  );
}
