import { Button, Stack } from '@mui/material';
import { ErrorSummary, Field, Form, sendTo, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import * as v from 'valibot';
import { MuiFields } from './fields/mui-fields';

export const Member = v.object({
  name: f.text(),
  plan: f.choice(['Basic', 'Pro']),
  start: f.date(),
  isActive: f.boolean(),
  note: f.optional(f.text({ multiline: true })),
});

export function NewMember() {
  const form = useValidatedForm({ schema: Member, onSubmit: sendTo('/api/members') });
  return (
    <MuiFields>
      <Form form={form}>
        <Stack sx={{ gap: 3 }}>
          <ErrorSummary form={form} />
          <Field form={form} name="name" label="Name" />
          <Field form={form} name="plan" label="Plan" />
          <Field form={form} name="start" label="Start" />
          <Field form={form} name="isActive" label="Active" />
          <Field form={form} name="note" label="Note" />
          <Button type="submit">Add</Button>
        </Stack>
      </Form>
    </MuiFields>
  );
}
