// Only compiled. With every name spelled out, the recursive schema would have 4⁷ of them, and take the compiler minutes.
import { Field, type FormHandle, useControlledField, useList, useValidatedForm, useValue } from 'formglot/react';
import * as f from 'formglot/schema';
import * as v from 'valibot';

interface Person {
  name: string;
  mother?: Person | undefined;
  father?: Person | undefined;
  partner?: Person | undefined;
  children: Person[];
}
declare const Person: v.GenericSchema<Person>;

export function Family() {
  const form = useValidatedForm({ schema: Person, defaultValues: { mother: { name: 'Ada' } }, onSubmit() {} });
  useValue(form, 'mother.father.partner.children.0.name') satisfies string | undefined;
  useList(form, 'children').append({ name: 'Bo' });
  useList(form, 'children.0.children').rows.map((row) => <Field key={row.key} form={form} name={`${row.name}.name`} />);
  // @ts-expect-error: no such field
  useValue(form, 'mother.nmae');
  // @ts-expect-error: not a list
  useList(form, 'mother.name');
  return <Field form={form} name="mother.father.mother.name" />;
}

function Country({ form }: { form: FormHandle<{ country: string }> }) {
  useControlledField(form, 'country').value satisfies string | undefined;
  // @ts-expect-error: it knows only its own field
  return <Field form={form} name="city" />;
}

function Lines({ form }: { form: FormHandle<{ items: { count: number }[]; note?: string }> }) {
  return <Field form={form} name="items.0.count" />;
}

function Shipping({ form }: { form: FormHandle<{ country: string; city: string }> }) {
  return <Country form={form} />;
}

export function Reused() {
  const onSubmit = () => {};
  const items = f.list(v.object({ count: f.integer(), price: f.decimal() }));
  const real = useValidatedForm({
    schema: v.object({ country: f.text(), city: f.text(), note: f.optional(f.text()), items }),
    onSubmit,
  });
  const optional = useValidatedForm({ schema: v.object({ country: f.optional(f.choice(['de', 'fr'])) }), onSubmit });
  const plain = useValidatedForm({ schema: v.object({ country: v.picklist(['de', 'fr']) }), onSubmit });
  const numeric = useValidatedForm({ schema: v.object({ country: v.number() }), onSubmit });
  const other = useValidatedForm({ schema: v.object({ city: f.text() }), onSubmit });
  return (
    <>
      <Country form={real} />
      <Lines form={real} />
      <Shipping form={real} />
      <Country form={optional} />
      <Country form={plain} />
      {/* @ts-expect-error: its country is no text */}
      <Country form={numeric} />
      {/* @ts-expect-error: it has no country */}
      <Country form={other} />
    </>
  );
}
