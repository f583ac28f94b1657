import type { Description } from '@formglot/schema';
import { childName } from '@formglot/schema/path.ts';
import type { ChangeEvent, ReactNode } from 'react';
import { FieldMessage } from '../field-message.tsx';
import { ariaProps, trackElement, useSlot } from '../use-slot.ts';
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
  const { form, editor, words } = useShared();
  const [slot, state] = useSlot(form['~store'], childName(name, KEY), { label });
  const shared = {
    ...ariaProps(state, undefined),
    'aria-required': true,
    id: state.id,
    value: text,
    ref: (element: HTMLElement | null) => trackElement(slot, element),
    onBlur: () => editor.touch(slot.path, 'blur'),
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) {
      editor.touch(slot.path, 'change');
      onChange(target.value);
    },
  };
  return (
    <div data-field="" data-control="key">
      <label htmlFor={state.id}>{words('ui_key')}</label>
      <FieldMessage state={{ ...state, errorProps: { ...state.errorProps, 'data-error-for': name } }} />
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
