import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { phone } from 'formglot/phone';
import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import * as f from 'formglot/schema';
import { sonnerNotifier } from 'formglot/sonner';
import i18next from 'i18next';
import { renderToString } from 'react-dom/server';
import { initReactI18next } from 'react-i18next';
import * as v from 'valibot';

const Order = v.object({ name: v.pipe(f.text(), v.minLength(3)), price: f.decimal() });
const result = f.validate(Order, { name: 'Mi', price: '1' });
assert.ok(!result.ok);
const { problems } = result;

function OrderForm() {
  const form = useValidatedForm({
    schema: Order,
    defaultValues: { price: '1.5' },
    problems,
    notify: sonnerNotifier,
    onSubmit: (order) => order.price satisfies string,
  });
  // @ts-expect-error: names are checked against the schema
  const misnamed = <Field form={form} name="cost" />;
  return (
    <Form form={form}>
      <ErrorSummary form={form} />
      <Field form={form} name="name" label="Name" />
      <Field form={form} name="price" label="Preis" hint={misnamed.key} />
    </Form>
  );
}

// No catalog is imported or loaded: a server has them all.
await i18next.use(initReactI18next).init({ lng: 'de', resources: {} });
const html = renderToString(<OrderForm />);
assert.match(html, /value="1,5"/);
assert.match(html, /data-error-for="name"[^>]*>Bitte mindestens 3 Zeichen eingeben/);
assert.match(readFileSync(new URL(import.meta.resolve('formglot/react')), 'utf8'), /^["']use client["']/);
assert.equal(v.parse(phone({ country: 'DE' }), '030 901820'), '+4930901820');
console.log('ok');
