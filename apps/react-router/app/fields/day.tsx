import { DatePicker } from '@mui/x-date-pickers';
import dayjs from 'dayjs';
import type { ControlProps } from 'formglot/react';
import { frameOf } from './text';

const TOKENS: Record<string, string> = { day: 'DD', month: 'MM', year: 'YYYY' };

/** The order of the locale that the form's hints and messages use. */
const formatOf = (locale: string) =>
  new Intl.DateTimeFormat(locale)
    .formatToParts()
    .map(({ type, value }) => TOKENS[type] ?? value)
    .join('');

// From text, Day.js would take the year 0020, on the way to 2026, for 1920.
const toDay = (value: unknown) => dayjs(new Date(`${value}T00:00`));

export const isDay = (value: string) => toDay(value).format('YYYY-MM-DD') === value;

export function Day(props: ControlProps) {
  const { name, value, onChange, locale } = props;
  const { ref, onBlur, 'aria-describedby': describedBy } = props.controlProps;
  return (
    <DatePicker
      ref={ref}
      name={name}
      format={formatOf(locale)}
      value={value ? toDay(value) : null}
      onChange={(day) => onChange(day?.isValid() ? day.format('YYYY-MM-DD') : '')}
      slotProps={{
        textField: { ...frameOf(props), onBlur, slotProps: { input: { 'aria-describedby': describedBy } } },
      }}
    />
  );
}
