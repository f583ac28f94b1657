import { ErrorSummary, Field, Form, sendTo, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';

// It has none of the server's limits, so each error on this form is the server's.
const Booking = v.object({
  userName: f.text(),
  arrivalDate: f.date(),
  roomType: f.choice(['single', 'double', 'suite']),
  billingAddress: v.object({ streetName: f.optional(f.text()), postalCode: f.text() }),
  guestList: f.list(v.object({ fullName: f.text(), ageInYears: f.integer() })),
  voucherCode: f.optional(f.text()),
});

function toSnakeCaseJson(value: unknown): string {
  return JSON.stringify(value).replace(/"\w+":/g, (key) => key.replace(/[A-Z]/g, '_$&').toLowerCase());
}

function BookingForm() {
  const [isBooked, setBooked] = useState(false);
  const form = useValidatedForm({
    schema: Booking,
    onSubmit: sendTo('/api/fastapi/bookings', (booking) => ({ body: toSnakeCaseJson(booking) })),
    onSuccess: () => setBooked(true),
  });
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="userName" label="Benutzername" messages={{ taken: 'Dieser Name ist vergeben' }} />
      <Field form={form} name="arrivalDate" label="Anreise" />
      <Field form={form} name="roomType" label="Zimmer" />
      <Field form={form} name="billingAddress.streetName" label="Straße" />
      <Field form={form} name="billingAddress.postalCode" label="Postleitzahl" />
      {[0, 1].map((row) => (
        <div key={row}>
          <Field form={form} name={`guestList.${row}.fullName`} label="Name" />
          <Field form={form} name={`guestList.${row}.ageInYears`} label="Alter" />
        </div>
      ))}
      <Field form={form} name="voucherCode" label="Gutschein" />
      <button type="submit">Buchen</button>
      {isBooked && <output>Gebucht</output>}
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<BookingForm />);
