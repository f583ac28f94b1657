import { describeValue, isBlank, isSame } from '@formglot/schema/internal.ts';
import { type ReactNode, useState } from 'react';
import { renderMark } from '../components/field-frame.tsx';
import { renderHint } from '../components/hint.tsx';
import { useControlledField } from '../hooks/use-controlled-field.ts';
import { joinIds } from '../hooks/use-field-state.ts';
import { renderMessage } from '../late/field-notes.tsx';
import { useShared } from './context.ts';
import { isDraft, textOf, toDraft } from './draft.ts';
import type { PartProps } from './part.tsx';
import { isDemanded } from './shape.ts';
import { useDescription } from './use-description.tsx';

function parse(text: string): unknown {
  if (isBlank(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return toDraft(text);
  }
}

/** Any value, typed as JSON. An `ndarray` gets the text itself, since it reads large integers exactly. */
export function JsonField({ name, shape, label, caption = label, isOwned }: PartProps): ReactNode {
  const { form, editor, words } = useShared();
  const field = useControlledField(form, name, { label });
  const takesText = shape.kind === 'ndarray';
  const read = (text: string) => (takesText ? text : parse(text));
  const write = (value: unknown) => {
    if (typeof value === 'string' && (takesText || isDraft(value))) return textOf(value);
    return value === null && takesText ? '' : (JSON.stringify(describeValue(value)) ?? '');
  };
  // What was typed stays as it was typed, for as long as it means the value.
  const [typed, setTyped] = useState('');
  const value = editor.read(editor.pathOf(name));
  const description = useDescription(shape);
  const hintId = description && `${field.id}hint`;
  return (
    <div data-field={name} data-control="json">
      <label htmlFor={field.id}>{caption}</label>
      {renderMark(isDemanded(shape) && !isOwned && words('ui_required'))}
      {renderHint(description, field.id)}
      {renderMessage(field)}
      <textarea
        {...field.ariaProps}
        aria-describedby={joinIds(hintId, field.ariaProps['aria-describedby'])}
        id={field.id}
        name={name}
        ref={field.ref}
        dir="ltr"
        spellCheck={false}
        placeholder={takesText ? '[1, 2]' : 'JSON'}
        value={isSame(read(typed), value) ? typed : write(value)}
        onChange={({ target }) => {
          setTyped(target.value);
          field.onChange(read(target.value));
        }}
        onBlur={field.onBlur}
      />
    </div>
  );
}
