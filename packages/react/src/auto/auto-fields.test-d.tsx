import * as f from '@formglot/schema';
import * as v from 'valibot';
import { test } from 'vitest';
import { type AutoFieldProps, AutoFields, Field, useValidatedForm } from '../index.ts';

const schema = v.object({ items: f.list(v.object({ price: f.decimal() })) });

function Price({ form, name, label }: AutoFieldProps) {
  return <Field form={form} name={name} label={label} />;
}

test('`name` is checked against the schema', () => {
  const form = useValidatedForm({ schema, onSubmit() {} });
  <AutoFields form={form} name="items.0" fields={{ 'items.*.price': Price }} kinds={{ decimal: Price }} />;
  // @ts-expect-error: no such field
  <AutoFields form={form} name="lines" />;
});
