import { LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { FormglotProvider, wholeField } from 'formglot/react';
import type { ReactNode } from 'react';
import { Check } from './check';
import { Day } from './day';
import { Select } from './select';
import { Lines, Text } from './text';

const components = {
  text: wholeField(Text),
  textarea: wholeField(Lines),
  select: wholeField(Select),
  checkbox: wholeField(Check),
  date: wholeField(Day),
};

export function MuiFields({ children }: { children: ReactNode }) {
  return (
    <LocalizationProvider dateAdapter={AdapterDayjs}>
      <FormglotProvider components={components}>{children}</FormglotProvider>
    </LocalizationProvider>
  );
}
