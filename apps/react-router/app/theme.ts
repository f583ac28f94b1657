import * as core from '@mui/material/locale';
import { createTheme } from '@mui/material/styles';
import * as pickers from '@mui/x-date-pickers/locales';

const options = {
  palette: { background: { default: '#f4f6f8' } },
  shape: { borderRadius: 8 },
  typography: { fontFamily: 'system-ui, sans-serif', button: { textTransform: 'none' } },
  components: {
    // A label floats by script. With none, it would cover what is typed.
    MuiInputLabel: { defaultProps: { shrink: true } },
    MuiOutlinedInput: { defaultProps: { notched: true } },
    MuiPickersOutlinedInput: { defaultProps: { notched: true } },
    MuiCssBaseline: {
      styleOverrides: {
        '[data-error-summary]': {
          padding: 16,
          border: '1px solid',
          borderRadius: 8,
          color: '#b71c1c',
          '& h2': { margin: 0, fontSize: '1.1rem' },
          '& ul': { margin: '8px 0 0', paddingInlineStart: 20, lineHeight: 1.8 },
          '& a': { color: 'inherit' },
        },
      },
    },
  },
} as const;

export const THEMES = { en: createTheme(options), de: createTheme(options, core.deDE, pickers.deDE) };
