import { MenuItem, TextField } from '@mui/material';
import type { ControlProps } from 'formglot/react';
import { frameOf } from './text';

export function Select(props: ControlProps) {
  const { name, text, onTextChange, options } = props;
  const { ref, onBlur, 'aria-describedby': describedBy } = props.controlProps;
  return (
    <TextField
      select
      {...frameOf(props)}
      ref={ref}
      name={name}
      value={text}
      onChange={onTextChange}
      onBlur={onBlur}
      slotProps={{ select: { 'aria-describedby': describedBy } }}
    >
      {options.map(({ value, label, disabled }) => (
        <MenuItem key={`${value}`} value={`${value}`} disabled={disabled}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}
