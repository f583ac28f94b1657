import { Button, Stack } from '@mui/material';
import { ErrorSummary, Field, Form, sendTo, useValidatedForm } from 'formglot/react';
import type * as v from 'valibot';
import { MuiFields } from './fields/mui-fields';
import { Member } from './new-member';

/** `member` is undefined until it has been fetched. */
export function EditMember({ member }: { member?: v.InferOutput<typeof Member> & { id: number } }) {
  const form = useValidatedForm({
    schema: Member,
    values: member,
    onSubmit: sendTo(`/api/members/${member?.id}`, { changedOnly: true }),
  });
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
          <Button type="submit" disabled={!member}>
            Save
          </Button>
        </Stack>
      </Form>
    </MuiFields>
  );
}
