import * as Radix from '@radix-ui/react-select';
import type { ControlProps } from 'formglot/react';
import { Icon } from '../ui/icon';

const BOX = 'control h-10 w-full appearance-none truncate ps-3 pe-9 text-start';

export function Select(props: ControlProps) {
  return (
    <div className="relative flex">
      {props.isHydrated ? <RadixSelect {...props} /> : <NativeSelect {...props} />}
      <Icon name="chevron" className="absolute end-3 top-3 text-muted-foreground" />
    </div>
  );
}

function NativeSelect({ inputProps, options, placeholder }: ControlProps) {
  return (
    <select {...inputProps} className={`${BOX} *:text-foreground has-[[value='']:checked]:text-muted-foreground`}>
      <option value="">{placeholder}</option>
      {options.map(({ value, label, disabled }) => (
        <option key={`${value}`} value={`${value}`} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>
  );
}

function RadixSelect({ controlProps, name, text, onTextChange, options, placeholder }: ControlProps) {
  return (
    <Radix.Root name={name} value={text} onValueChange={onTextChange} disabled={controlProps.disabled}>
      <Radix.Trigger {...controlProps} className={`${BOX} data-placeholder:text-muted-foreground`}>
        <Radix.Value placeholder={placeholder} />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          position="popper"
          sideOffset={4}
          className="max-h-(--radix-select-content-available-height) min-w-(--radix-select-trigger-width) rounded-md border border-border bg-background shadow-md"
        >
          <Radix.Viewport className="p-1">
            {options.map(({ value, label, disabled }) => (
              <Radix.Item
                key={`${value}`}
                value={`${value}`}
                disabled={disabled}
                className="flex cursor-default items-center justify-between rounded-sm p-2 text-sm outline-hidden data-highlighted:bg-muted data-disabled:opacity-50"
              >
                <Radix.ItemText>{label}</Radix.ItemText>
                <Radix.ItemIndicator>
                  <Icon name="check" />
                </Radix.ItemIndicator>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
