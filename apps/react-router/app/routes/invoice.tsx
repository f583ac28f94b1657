import { Link, Typography } from '@mui/material';
import { Link as RouterLink } from 'react-router';
import { findInvoice } from '../store.server';
import { useLanguage, useTexts } from '../texts';
import type { Route } from './+types/invoice';

export function loader({ params }: Route.LoaderArgs) {
  const invoice = findInvoice(params.id);
  if (!invoice) throw new Response(null, { status: 404 });
  return invoice;
}

export default function Invoice({ loaderData }: Route.ComponentProps) {
  const t = useTexts();
  return (
    <>
      <Typography component="h1" variant="h5">
        {t.arrived}
      </Typography>
      <pre>{JSON.stringify(loaderData, null, 2)}</pre>
      <Link component={RouterLink} to={`/${useLanguage()}`}>
        {t.again}
      </Link>
    </>
  );
}
