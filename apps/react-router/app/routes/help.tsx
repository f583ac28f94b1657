import { Typography } from '@mui/material';
import { useTexts } from '../texts';

export default function Help() {
  const t = useTexts();
  return (
    <>
      <Typography component="h1" variant="h5">
        {t.help}
      </Typography>
      <Typography>{t.helpText}</Typography>
    </>
  );
}
