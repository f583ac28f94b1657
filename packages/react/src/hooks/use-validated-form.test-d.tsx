import * as f from '@formglot/schema';
import { useForm } from 'react-hook-form';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import {
  ErrorSummary,
  Field,
  Form,
  formglotResolver,
  Group,
  sendTo,
  useControlledField,
  useField,
  useList,
  useValidatedForm,
  useValue,
} from '../index.ts';

const Order = v.object({
  email: f.email(),
  note: f.optional(f.text()),
  items: f.list(v.object({ count: f.integer() })),
});

export function OrderForm() {
  const form = useValidatedForm({
    schema: Order,
    defaultValues: { items: [{ count: 1 }, {}] },
    onSubmit: (value) => expectTypeOf(value).toEqualTypeOf<v.InferOutput<typeof Order>>(),
  });
  const items = useList(form, 'items');
  items.append({ count: 2 });
  form.rhf.setValue('items.0.count', 3);
  // @ts-expect-error: a row has no such field
  items.append({ price: 2 });
  // @ts-expect-error: not a list
  useList(form, 'email');
  // @ts-expect-error: no such field
  useField(form, 'mail');
  const { inputProps, errorProps } = useField(form, 'email');
  expectTypeOf(useValue(form, 'items.0.count')).toExtend<number | bigint | string | null | undefined>();
  useControlledField(form, 'email').onChange('mira@example.com');
  // @ts-expect-error: not this field's type
  useControlledField(form, 'email').onChange(true);
  useValidatedForm({ schema: Order, onSubmit: () => fetch('/'), onSuccess: (response) => response.json() });
  useValidatedForm({
    schema: Order,
    onSubmit: sendTo<{ id: number }>('/'),
    isSuccess: (response) => response.redirected || undefined,
    onSuccess: ({ data }) => expectTypeOf(data.id).toEqualTypeOf<number>(),
  });
  useValidatedForm({
    schema: Order,
    onSubmit: sendTo(
      (order) => `/${order.email}`,
      (order: { email: string }) => ({ body: order.email }),
    ),
  });
  useValidatedForm({ schema: Order, onSubmit: sendTo('/'), onSuccess: (response) => response.json() });
  // @ts-expect-error: the form has no such value
  useValidatedForm({ schema: Order, onSubmit: sendTo((order: { id: number }) => `/${order.id}`) });
  useForm({ resolver: formglotResolver(Order) }).handleSubmit((value) =>
    expectTypeOf(value.items[0]?.count).toEqualTypeOf<number | undefined>(),
  );
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <input {...inputProps} />
      <select {...inputProps} />
      <textarea {...inputProps} />
      <p {...errorProps} />
      <Group form={form} name="items">
        {items.rows.map((row) => (
          <Field key={row.key} form={form} name={`${row.name}.count`} />
        ))}
      </Group>
      {/* @ts-expect-error: no such field */}
      <Field form={form} name="items.0.price" />
    </Form>
  );
}
