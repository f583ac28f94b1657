import { TextField } from '@mui/material';
import type { ControlProps } from 'formglot/react';
import { NumericFormat } from 'react-number-format';
import { frameOf } from './text';

function signsOf(locale: string) {
  const parts = new Intl.NumberFormat(locale).formatToParts(10_000.5);
  const sign = (type: string) => parts.find((part) => part.type === type)?.value;
  const decimalSeparator = sign('decimal') ?? '.';
  // Left alone, the mask also takes a point for the decimal sign, and makes 1,234 of a German 1.234.
  return { thousandSeparator: sign('group'), decimalSeparator, allowedDecimalSeparators: [decimalSeparator] };
}

export const isAmount = (value: string) => /^-?\d+(\.\d+)?$/.test(value);

export function Amount(props: ControlProps) {
  const { name, value, onChange, locale } = props;
  const { ref, ...attributes } = props.controlProps;
  return (
    <NumericFormat
      customInput={TextField}
      {...frameOf(props)}
      {...signsOf(locale)}
      name={name}
      inputRef={ref}
      slotProps={{ htmlInput: { ...attributes, inputMode: 'decimal' } }}
      // The mask takes and gives wire format. `undefined` would leave its text in place after a reset.
      valueIsNumericString
      value={`${value ?? ''}`}
      onValueChange={(values, { event }) => event && onChange(values.value)}
    />
  );
}
