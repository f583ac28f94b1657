import { TextField } from '@mui/material';
import type { ControlProps } from 'formglot/react';
import { type InputEvent, useRef } from 'react';
import { NumericFormat } from 'react-number-format';
import { frameOf } from './text';

function signsOf(locale: string) {
  const parts = new Intl.NumberFormat(locale).formatToParts(10_000.5);
  const sign = (type: string) => parts.find((part) => part.type === type)?.value;
  return { thousandSeparator: sign('group'), decimalSeparator: sign('decimal') };
}

export const isAmount = (value: string) => /^-?\d+(\.\d+)?$/.test(value);

export function Amount(props: ControlProps) {
  const { name, value, onChange, onTextChange, locale } = props;
  const { ref, ...attributes } = props.controlProps;
  const signs = signsOf(locale);
  // A mask would drop the point of a German 12.50. So either sign starts the cents, until a third digit follows it.
  const mayGroup = useRef(false);

  function onBeforeInput({ data, currentTarget: box, nativeEvent }: InputEvent<HTMLInputElement>) {
    if (/^[.,]$/.test(data)) mayGroup.current = data === signs.thousandSeparator;
    if (data.length < 2) return;
    // What is pasted is for the form to read.
    nativeEvent.preventDefault();
    onTextChange(box.value.slice(0, box.selectionStart ?? 0) + data + box.value.slice(box.selectionEnd ?? 0));
  }

  return (
    <NumericFormat
      customInput={TextField}
      {...frameOf(props)}
      {...signs}
      allowedDecimalSeparators={['.', ',']}
      name={name}
      inputRef={ref}
      slotProps={{ htmlInput: { ...attributes, inputMode: 'decimal', onBeforeInput } }}
      // The mask takes and gives wire format. `undefined` would leave its text in place after a reset.
      valueIsNumericString
      value={`${value ?? ''}`}
      onValueChange={({ value: typed }, { event }) => {
        if (event) onChange(mayGroup.current ? typed.replace(/\.(?=\d{3}$)/, '') : typed);
      }}
    />
  );
}
