import { TextField } from '@mui/material';
import type { ControlProps } from 'formglot/react';

/** What every `TextField` gets. `Field` ties the notes to the input by their own ids. */
export const frameOf = ({ label, notes, message, controlProps: { id, disabled } }: ControlProps) => ({
  id,
  label,
  disabled,
  helperText: notes,
  error: !!message,
});

export function Text({ multiline, ...props }: ControlProps & { multiline?: boolean }) {
  const { ref, value, onChange, ...htmlInput } = props.inputProps;
  return (
    <TextField
      {...frameOf(props)}
      multiline={multiline}
      inputRef={ref}
      value={value}
      onChange={onChange}
      slotProps={{ htmlInput }}
    />
  );
}

export const Lines = (props: ControlProps) => <Text {...props} multiline />;
