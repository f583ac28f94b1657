import de from 'formglot/locales/de';
import { createTranslator } from 'formglot/messages';
import { Field, Form, useList, useValidatedForm } from 'formglot/react';
import { problem } from 'formglot/schema';
import { formglotSchema, KEYS } from '../workload.js';

const translator = createTranslator({ catalogs: { de } });

/** A server's problems at the fields that an invalid form has wrong. */
const refusalOf = ({ rows }) =>
  rows.flatMap((_, index) => KEYS.slice(1).map((key) => problem(['rows', index, key], 'taken')));

export const speaks = true;

export function App({ values, locale, Summary, isRefused }) {
  const form = useValidatedForm({
    schema: formglotSchema,
    defaultValues: values,
    mode: 'onChange',
    locale,
    translator,
    onSubmit: () => (isRefused ? refusalOf(values) : undefined),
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
