import * as Radix from '@radix-ui/react-checkbox';
import type { ControlProps } from 'formglot/react';
import { Icon } from '../ui/icon';

const BOX = 'control size-5 appearance-none rounded-sm';

export function Checkbox({ controlProps, name, value, onChange, isHydrated }: ControlProps<boolean>) {
  return (
    <span className="relative flex">
      {isHydrated ? (
        <Radix.Root
          {...controlProps}
          name={name}
          checked={!!value}
          onCheckedChange={(checked) => onChange(checked === true)}
          className={`peer ${BOX} aria-checked:bg-primary`}
        />
      ) : (
        <input
          {...controlProps}
          type="checkbox"
          name={name}
          defaultChecked={!!value}
          className={`peer ${BOX} checked:bg-primary`}
        />
      )}
      <Icon
        name="check"
        className="absolute inset-0.5 hidden text-primary-foreground peer-checked:block peer-aria-checked:block"
      />
    </span>
  );
}
