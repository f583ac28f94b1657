import type { ReactNode, Ref } from 'react';
import type { RowButtonProps } from '../hooks/use-list.ts';
import { useShared } from './context.ts';

interface ActionProps extends Partial<RowButtonProps> {
  readonly does: 'add' | 'remove' | 'move_up' | 'move_down';
  /** What it acts on. It sets the button's name apart from that of every other. */
  readonly on: string;
  readonly buttonRef?: Ref<HTMLButtonElement>;
}

export function Action({ does, on, buttonRef, ...button }: ActionProps): ReactNode {
  const { words, join } = useShared();
  const text = words(`ui_${does}`);
  return (
    <button ref={buttonRef} type="button" data-action={does} aria-label={join(on, text)} {...button}>
      {text}
    </button>
  );
}
