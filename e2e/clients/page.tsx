import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';
import { CLIENTS, type ClientName } from './clients.ts';

const Profile = v.object({ fullName: f.text() });
const query = new URLSearchParams(location.search);
// The test writes the address.
const send = CLIENTS[query.get('client') as ClientName];

function ProfileForm() {
  const [isSent, setSent] = useState(false);
  const form = useValidatedForm({
    schema: Profile,
    defaultValues: { fullName: 'Al' },
    onSubmit: (value) => send('/api/profile', value, Number(query.get('timeout') ?? 60_000)),
    onSuccess: () => setSent(true),
  });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="fullName" label="Name" />
      <button type="submit">Senden</button>
      {isSent && <output>Gesendet</output>}
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<ProfileForm />);
