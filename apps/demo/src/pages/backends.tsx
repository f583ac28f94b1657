import { readErrors } from 'formglot/http';
import { ErrorSummary, Field, Form, type FormHandle, Group, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import * as v from 'valibot';
import { ERROR_BODIES, type ErrorBody } from '../error-bodies.ts';
import { CodePanel } from '../shell/code-panel.tsx';

const Answer = v.object({
  status: v.pipe(f.integer(), v.minValue(400), v.maxValue(599)),
  body: f.optional(f.text(), ''),
});

const Purchase = v.object({
  username: f.text(),
  email: f.text(),
  address: v.object({ street: f.text(), city: f.text() }),
  items: f.list(v.object({ product: f.text(), quantity: f.integer(), price: f.decimal() })),
});

const PURCHASE = {
  username: 'al',
  email: 'al@example',
  address: { street: 'Hauptstraße 5', city: 'Berlin' },
  items: [
    { product: 'Espresso', quantity: 12, price: '2.5' },
    { product: 'Croissant', quantity: 1, price: '0' },
  ],
};

const [FIRST] = ERROR_BODIES;
const FIRST_PROBLEMS = readErrors(FIRST.body, { status: FIRST.status, values: PURCHASE });

/** A field that shows its name, so that one can write a body for it. */
function NamedField({ form, name }: { form: FormHandle; name: string }) {
  return <Field form={form} name={name} hint={<code dir="ltr">{name}</code>} />;
}

export default function BackendsPage() {
  const { t } = useTranslation();
  const [problems, setProblems] = useState(FIRST_PROBLEMS);
  const target = useValidatedForm({
    schema: Purchase,
    defaultValues: PURCHASE,
    problems: FIRST_PROBLEMS,
    onSubmit: () => problems,
  });
  const answer = useValidatedForm({
    schema: Answer,
    defaultValues: { status: FIRST.status, body: FIRST.body },
    onSubmit: show,
  });

  function show({ status, body }: Omit<ErrorBody, 'name'>) {
    const found = readErrors(body, { status, values: target.rhf.getValues() });
    setProblems(found);
    target.setProblems(found);
  }

  function pick({ status, body }: ErrorBody) {
    answer.rhf.reset({ status, body });
    show({ status, body });
  }

  return (
    <>
      <Form form={answer} className="card" aria-label={t('answer')}>
        <fieldset className="examples">
          <legend>{t('examples')}</legend>
          {ERROR_BODIES.map((example) => (
            <button key={example.name} type="button" onClick={() => pick(example)}>
              {example.name}
            </button>
          ))}
        </fieldset>
        <Field form={answer} name="status" />
        <Field form={answer} name="body" type="textarea" className="source" rows={18} dir="ltr" spellCheck={false} />
        <button type="submit">{t('showErrors')}</button>
      </Form>
      <Form form={target} className="card target" aria-label={t('order')}>
        <ErrorSummary form={target} />
        <div className="columns">
          <NamedField form={target} name="username" />
          <NamedField form={target} name="email" />
        </div>
        <Group form={target} name="address">
          <div className="columns">
            <NamedField form={target} name="address.street" />
            <NamedField form={target} name="address.city" />
          </div>
        </Group>
        <Group form={target} name="items">
          {[0, 1].map((row) => (
            <Group
              key={row}
              form={target}
              name={`items.${row}`}
              label={t('item', { number: row + 1 })}
              className="item"
            >
              <NamedField form={target} name={`items.${row}.product`} />
              <NamedField form={target} name={`items.${row}.quantity`} />
              <NamedField form={target} name={`items.${row}.price`} />
            </Group>
          ))}
        </Group>
      </Form>
      <CodePanel
        title="readErrors"
        code={problems.map(({ field, code, params, text }) => JSON.stringify({ field, code, params, text })).join('\n')}
      />
    </>
  );
}
