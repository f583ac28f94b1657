import { isBlank } from '@formglot/schema/internal.ts';
import { type ReactNode, useEffect, useRef } from 'react';
import { Group } from '../components/group.tsx';
import { Action } from './action.tsx';
import { Contents } from './contents.tsx';
import { useShared } from './context.ts';
import { canClose, openValue } from './first-value.ts';
import { focusFirst } from './focus-first.ts';
import type { PartProps } from './part.tsx';
import { useDescription } from './use-description.tsx';
import { useStructure } from './use-structure.ts';

/** The fieldset of an object, a list or a variant. One that may be absent is open for as long as it has a value. */
export function Section({ name, shape, label, caption = label, trail, isOwned, route }: PartProps): ReactNode {
  const { form, editor } = useShared();
  const description = useDescription(shape);
  const isOnDemand = canClose(shape) || !!shape.isRecursive;
  const [isOpen, path] = useStructure(name, (at) => !isOnDemand || !isBlank(editor.peek(at)));

  const toggle = useRef<HTMLButtonElement>(null);
  const opening = useRef<HTMLElement | null>(undefined);
  useEffect(() => {
    if (isOpen) focusFirst(opening.current);
    opening.current = undefined;
  }, [isOpen]);
  const open = () => {
    opening.current = toggle.current?.closest('fieldset');
    editor.replace(path, openValue(shape, 1));
  };
  const close = () => editor.replace(path, (shape.default ?? undefined) === undefined ? undefined : null);

  return (
    // As text, a row's caption would name it in the summary, which numbers rows by itself.
    <Group
      form={form}
      name={name}
      label={typeof path.at(-1) === 'number' ? <span>{caption}</span> : caption}
      hint={description ?? ''}
    >
      {isOpen && <Contents name={name} shape={shape} label={label} trail={trail} route={route} />}
      {(!isOpen || (canClose(shape) && !isOwned)) && (
        <Action buttonRef={toggle} does={isOpen ? 'remove' : 'add'} on={trail} onClick={isOpen ? close : open} />
      )}
    </Group>
  );
}
