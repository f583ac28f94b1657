import { Field, FieldArray, Form, useForm } from '@formisch/react';
import { Cell } from '../cell.jsx';
import { KEYS, plainSchema } from '../workload.js';

export function App({ values }) {
  const form = useForm({ schema: plainSchema, initialInput: values, validate: 'input', revalidate: 'input' });
  const cell = (index, key) => (
    <Field key={key} of={form} path={['rows', index, key]}>
      {(field) => <Cell label={key} message={field.errors?.[0]} {...field.props} value={field.input} />}
    </Field>
  );
  return (
    <Form of={form} onSubmit={() => {}}>
      <FieldArray of={form} path={['rows']}>
        {(rows) => rows.items.map((item, index) => <div key={item}>{KEYS.map((key) => cell(index, key))}</div>)}
      </FieldArray>
    </Form>
  );
}
