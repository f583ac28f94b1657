import { Checkbox, FormControl, FormControlLabel, FormHelperText } from '@mui/material';
import type { ControlProps } from 'formglot/react';

export function Check({ controlProps, name, value, onChange, label, notes, message }: ControlProps) {
  return (
    <FormControl error={!!message} disabled={controlProps.disabled}>
      <FormControlLabel
        name={name}
        label={label}
        checked={!!value}
        onChange={(_, isChecked) => onChange(isChecked)}
        control={<Checkbox slotProps={{ input: controlProps }} />}
      />
      {notes && <FormHelperText>{notes}</FormHelperText>}
    </FormControl>
  );
}
