import type { Description } from '@formglot/schema';
import { childName } from '@formglot/schema/internal.ts';
import type { ChangeEvent, ReactNode } from 'react';
import { ariaProps, useFieldState } from '../hooks/use-field-state.ts';
import { renderMessage } from '../late/field-notes.tsx';
import { useShared } from './context.ts';
import { KEY } from './draft.ts';

interface KeyFieldProps {
  /** The entry's. */
  readonly name: string;
  readonly text: string;
  readonly label: string;
  readonly choices: Description['choices'];
  readonly onChange: (text: string) => void;
}

/** The key of an entry. It is no value of the form, so its input has no name. */
export function KeyField({ name, text, label, choices, onChange }: KeyFieldProps): ReactNode {
  const { store, words } = useShared();
  const [field, state] = useFieldState(store, childName(name, KEY), { label });
  const shared = {
    ...ariaProps(state, undefined),
    'aria-required': true,
    id: state.id,
    value: text,
    // Only the script can rename a key.
    disabled: field.isHydrating,
    ref: (element: HTMLElement | null) => void field.track(element),
    onBlur: () => store.left(field.path),
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) {
      store.edited(field.path);
      onChange(target.value);
    },
  };
  return (
    <div data-field="" data-control="key">
      <label htmlFor={state.id}>{words('ui_key')}</label>
      {renderMessage({ ...state, errorProps: { ...state.errorProps, 'data-error-for': name } })}
      {choices ? (
        <select {...shared}>
          <option value="">{words('ui_choose')}</option>
          {choices.map(String).map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input {...shared} autoComplete="off" autoCapitalize="off" spellCheck={false} />
      )}
    </div>
  );
}
