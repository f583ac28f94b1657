import { type ControlProps, ErrorSummary, Field, Form, sendTo, useDraft, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';

const Offer = v.object({ name: f.text(), price: f.decimal(), due: f.optional(f.date()) });

/** Like a UI kit's picker, it keeps half a date to itself. */
const Picker = ({ name, controlProps }: ControlProps) => <input name={name} {...controlProps} />;

function OfferForm() {
  const [isSent, setSent] = useState(false);
  const [record, setRecord] = useState<{ id: number; name: string; price: string }>();
  const load = (id: number) => setRecord({ id, name: `Offer ${id}`, price: `${id}.25` });
  const form = useValidatedForm({
    schema: Offer,
    defaultValues: { name: 'Lamp', price: '1.5' },
    values: record,
    mode: 'onBlur',
    onSubmit: sendTo('/api/offers'),
    onSuccess: () => setSent(true),
  });
  useDraft(form, { key: 'offer' });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="name" label="Name" />
      <Field form={form} name="price" label="Preis" />
      <Field form={form} name="due" label="Termin" control={Picker} />
      <button type="submit">Senden</button>
      {[7, 8].map((id) => (
        <button key={id} type="button" onClick={() => load(id)}>
          {id}
        </button>
      ))}
      {isSent && <output>Gesendet</output>}
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<OfferForm />);
