import { Autocomplete, TextField } from '@mui/material';
import type { ControlProps } from 'formglot/react';
import { frameOf } from './text';

export function Choice(props: ControlProps) {
  const { options, value, onChange, placeholder, isHydrated } = props;
  const { id, ref, onBlur, ...attributes } = props.controlProps;
  if (!isHydrated) return <NativeChoice {...props} />;
  return (
    <Autocomplete
      id={id}
      options={options}
      value={options.find((option) => option.value === value) ?? null}
      onChange={(_, option) => onChange(option?.value)}
      onBlur={onBlur}
      getOptionDisabled={(option) => !!option.disabled}
      disabled={attributes.disabled}
      renderInput={({ slotProps, ...box }) => (
        <TextField
          {...box}
          {...frameOf(props)}
          inputRef={ref}
          placeholder={placeholder}
          slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...attributes } }}
        />
      )}
    />
  );
}

function NativeChoice(props: ControlProps) {
  const { ref, value, onChange, ...htmlInput } = props.inputProps;
  const slotProps = { htmlInput, select: { native: true } };
  return (
    <TextField select {...frameOf(props)} inputRef={ref} value={value} onChange={onChange} slotProps={slotProps}>
      <option value="">{props.placeholder}</option>
      {props.options.map(({ value, label, disabled }) => (
        <option key={`${value}`} value={`${value}`} disabled={disabled}>
          {label}
        </option>
      ))}
    </TextField>
  );
}
