import { Button, Stack, Typography } from '@mui/material';
import { formAction } from 'formglot/http';
import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { redirect, useActionData, useSubmit } from 'react-router';
import { CUSTOMERS, Invoice } from '../invoice';
import { LeaveDialog } from '../leave-dialog';
import { isTaken, saveInvoice } from '../store.server';
import { useTexts } from '../texts';
import type { Route } from './+types/new-invoice';

export const action = formAction(Invoice, async (invoice) => {
  if (isTaken(invoice.reference)) return [f.problem('reference', 'taken')];
  return redirect(`invoices/${saveInvoice(invoice)}`);
});

/** A request that fails would otherwise reach the error boundary, and take the form along. */
export const clientAction = ({ serverAction }: Route.ClientActionArgs) =>
  serverAction().catch((error) => {
    if (!(error instanceof TypeError)) throw error;
    return { ok: false as const, problems: [f.problem([], 'network_error')] };
  });

export default function NewInvoice() {
  const t = useTexts();
  const submit = useSubmit();
  const form = useValidatedForm({
    schema: Invoice,
    defaultValues: { amount: '1000.5' },
    result: useActionData<typeof clientAction>(),
    onSubmit: (_, { formData }) => submit(formData(), { method: 'post', encType: 'multipart/form-data' }),
  });
  return (
    <Form form={form}>
      <Stack sx={{ gap: 3 }}>
        <div>
          <Typography component="h1" variant="h5">
            {t.heading}
          </Typography>
          <Typography color="textSecondary">{t.intro}</Typography>
        </div>
        <ErrorSummary form={form} />
        <Field form={form} name="reference" label={t.reference} />
        <Field form={form} name="customer" label={t.customer} options={CUSTOMERS} />
        <Field form={form} name="due" label={t.due} />
        <Field form={form} name="amount" label={t.amount} />
        <Stack direction="row" sx={{ gap: 2, justifyContent: 'end' }}>
          <Button type="reset">{t.reset}</Button>
          <Button type="submit" variant="contained" disableElevation>
            {t.send}
          </Button>
        </Stack>
      </Stack>
      <LeaveDialog form={form} />
    </Form>
  );
}
