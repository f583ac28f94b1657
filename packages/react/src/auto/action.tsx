import type { ReactNode, Ref } from 'react';
import { useShared } from './context.ts';

interface ActionProps {
  readonly does: 'add' | 'remove' | 'move_up' | 'move_down';
  /** What it acts on. It sets the button's name apart from that of every other. */
  readonly on: string;
  /** Without it the button does nothing, but keeps the focus, which a disabled one would lose. */
  readonly onClick: (() => void) | undefined;
  readonly buttonRef?: Ref<HTMLButtonElement>;
}

export function Action({ does, on, onClick, buttonRef }: ActionProps): ReactNode {
  const { words, join } = useShared();
  const text = words(`ui_${does}`);
  return (
    <button
      ref={buttonRef}
      type="button"
      data-action={does}
      aria-label={join(on, text)}
      aria-disabled={!onClick || undefined}
      onClick={onClick}
    >
      {text}
    </button>
  );
}
