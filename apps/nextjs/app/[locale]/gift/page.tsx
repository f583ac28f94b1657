'use client';
import { ErrorSummary, Field, Form, useActionForm } from 'formglot/react';
import { give } from './actions';
import { Gift } from './gift';

export default function GiftPage() {
  const [form, result] = useActionForm({ schema: Gift, action: give });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="to" label="Recipient" />
      <Field form={form} name="amount" label="Amount" />
      <button type="submit">Give</button>
      {result?.ok && <p role="status">You gave {result.data.amount} euros.</p>}
    </Form>
  );
}
