import { Container, CssBaseline, Link, Paper, Stack, ThemeProvider, Typography } from '@mui/material';
import { LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import 'dayjs/locale/de.js';
import { FormglotProvider } from 'formglot/react';
import { Outlet, Link as RouterLink, Scripts } from 'react-router';
import { controls } from './fields/controls';
import { TEXTS, useLanguage, useTexts } from './texts';
import { THEMES } from './theme';

export default function App() {
  const [language, t] = [useLanguage(), useTexts()];
  return (
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>{t.app}</title>
      </head>
      <body>
        <ThemeProvider theme={THEMES[language]}>
          <CssBaseline />
          <Container maxWidth="sm">
            <Stack component="header" direction="row" sx={{ gap: 2, py: 3 }}>
              <Typography sx={{ flexGrow: 1, fontWeight: 600 }}>{t.app}</Typography>
              <Link component={RouterLink} to={`/${language}/help`} color="primary.dark">
                {t.help}
              </Link>
              {Object.entries(TEXTS).map(([each, { name }]) => (
                <Link key={each} component={RouterLink} to={`/${each}`} lang={each} color="primary.dark">
                  {name}
                </Link>
              ))}
            </Stack>
            <Paper component="main" variant="outlined" sx={{ p: { xs: 2, sm: 4 } }}>
              <LocalizationProvider dateAdapter={AdapterDayjs} adapterLocale={language}>
                <FormglotProvider locale={language} components={controls}>
                  <Outlet />
                </FormglotProvider>
              </LocalizationProvider>
            </Paper>
          </Container>
        </ThemeProvider>
        <Scripts />
      </body>
    </html>
  );
}
