import { ErrorSummary, Field, Form, Group, sendTo, useList, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import type { ReactNode } from 'react';
import * as v from 'valibot';

const Order = v.object({ email: f.email(), items: f.list(v.object({ price: f.decimal({ places: 2 }) })) });

interface Props {
  save?: (order: v.InferOutput<typeof Order>) => unknown;
}

export function OrderForm({ save = sendTo('/api/orders') }: Props): ReactNode {
  const form = useValidatedForm({ schema: Order, defaultValues: { items: [{ price: '' }] }, onSubmit: save });
  const items = useList(form, 'items');
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="email" label="Email" />
      <Group form={form} name="items" label="Items">
        {items.rows.map((row) => (
          <div key={row.key}>
            <Field form={form} name={`${row.name}.price`} label={`Price ${row.index + 1}`} />
            <button type="button" onClick={() => items.remove(row.index)}>
              Remove {row.index + 1}
            </button>
          </div>
        ))}
        <button type="button" onClick={() => items.append()}>
          Add
        </button>
      </Group>
      <button type="submit">Send</button>
    </Form>
  );
}
