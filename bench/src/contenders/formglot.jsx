import de from 'formglot/locales/de';
import { createTranslator } from 'formglot/messages';
import { Field, Form, useList, useValidatedForm } from 'formglot/react';
import { formglotSchema, KEYS } from '../workload.js';

const translator = createTranslator({ catalogs: { de } });

export const speaks = true;

export function App({ values, locale, Summary }) {
  const form = useValidatedForm({
    schema: formglotSchema,
    defaultValues: values,
    mode: 'onChange',
    locale,
    translator,
    onSubmit() {},
  });
  const { rows } = useList(form, 'rows');
  return (
    <Form form={form}>
      {Summary && <Summary form={form} />}
      {rows.map((row) => (
        <div key={row.key}>
          {KEYS.map((key) => (
            <Field key={key} form={form} name={`${row.name}.${key}`} label={key} />
          ))}
        </div>
      ))}
    </Form>
  );
}
