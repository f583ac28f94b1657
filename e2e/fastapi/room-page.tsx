import { fromOpenApi, toRequest } from 'formglot/openapi';
import { AutoFields, ErrorSummary, Form, sendTo, useValidatedForm } from 'formglot/react';
import { createRoot } from 'react-dom/client';

const load = async (path: string) => (await fetch(`/api/fastapi${path}`)).json();
const api: unknown = await load('/openapi.json');
const operation = { operationId: 'updateRoom' };
const schema = fromOpenApi(api, operation);
const values = location.search === '?blank' ? undefined : { room_id: 7, ...(await load('/rooms/7')) };

function RoomForm() {
  const form = useValidatedForm({ schema, values, onSubmit: sendTo((value) => toRequest(api, operation, value)) });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <AutoFields form={form} />
      <button type="submit">Speichern</button>
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<RoomForm />);
