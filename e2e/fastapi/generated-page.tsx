import { fromOpenApi, toRequest } from 'formglot/openapi';
import { AutoFields, ErrorSummary, Form, sendTo, useValidatedForm } from 'formglot/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

// All that this page knows of the service is where its document is, and the name of one operation.
const api: unknown = await (await fetch('/api/fastapi/openapi.json')).json();
const operation = { operationId: 'createBooking' };
const schema = fromOpenApi(api, operation);

function BookingForm() {
  const [isBooked, setBooked] = useState(false);
  const form = useValidatedForm({
    schema,
    onSubmit: sendTo((value) => toRequest(api, operation, value)),
    onSuccess: () => setBooked(true),
  });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <AutoFields form={form} />
      <button type="submit">Buchen</button>
      {isBooked && <output>Gebucht</output>}
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<BookingForm />);
