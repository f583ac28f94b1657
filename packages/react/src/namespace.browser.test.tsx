import * as f from '@formglot/schema';
import { createInstance } from 'i18next';
import { I18nextProvider } from 'react-i18next';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Field, Form, useValidatedForm } from './index.ts';
import { messageAt, one, render, submit } from './testing/mount.tsx';

const schema = v.object({ town: f.text() });
const TEXTS = { en: { missing: 'We need this', labels: { town: 'Town' } }, de: { labels: { town: 'Ort' } } };

function App() {
  const form = useValidatedForm({ schema, onSubmit() {} });
  return (
    <Form form={form}>
      <Field form={form} name="town" />
      <button type="submit">Send</button>
    </Form>
  );
}

test("the app's namespace comes through its own backend, late and for each language", async () => {
  const answers = [];
  const backend = { type: 'backend', init() {}, read: (lng, _, done) => answers.push(() => done(null, TEXTS[lng])) };
  const i18n = createInstance().use(backend);
  i18n.init({ lng: 'en', fallbackLng: false, ns: ['formglot'] });
  async function answer() {
    await expect.poll(() => answers.length).toBe(1);
    answers.pop()();
  }
  render(
    <I18nextProvider i18n={i18n}>
      <App />
    </I18nextProvider>,
  );
  await submit();
  await expect.poll(() => messageAt('town')).toBe('Fill in this field');
  await answer();
  await expect.poll(() => messageAt('town')).toBe('We need this');

  i18n.changeLanguage('de');
  await answer();
  await expect.poll(() => one('label').textContent).toBe('Ort');
  await expect.poll(() => messageAt('town')).toMatch(/ausfüllen/);
  i18n.addResource('de', 'formglot', 'missing', 'Das brauchen wir');
  await expect.poll(() => messageAt('town')).toBe('Das brauchen wir');
});
