import type { ComponentProps } from 'react';
import { Icon, type IconName } from './icon';

const BASE = 'inline-flex h-10 items-center justify-center gap-2 rounded-md font-medium text-sm';
const VARIANTS = {
  primary:
    'bg-primary px-5 text-primary-foreground hover:bg-primary/85 aria-disabled:bg-primary/70 sm:justify-self-end',
  outline: 'justify-self-start border border-border px-3 shadow-xs hover:bg-muted',
  icon: 'w-9 text-muted-foreground not-aria-disabled:hover:bg-muted aria-disabled:opacity-35',
};

type ButtonProps = Omit<ComponentProps<'button'>, 'className'>;

export function Button({ variant = 'primary', ...props }: ButtonProps & { variant?: keyof typeof VARIANTS }) {
  return <button className={`${BASE} ${VARIANTS[variant]}`} {...props} />;
}

export function IconButton({ icon, label, ...props }: ButtonProps & { icon: IconName; label: string }) {
  return (
    <Button variant="icon" aria-label={label} {...props}>
      <Icon name={icon} />
    </Button>
  );
}
