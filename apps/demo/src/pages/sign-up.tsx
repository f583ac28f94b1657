import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import { sonnerNotifier } from 'formglot/sonner';
import { useTranslation } from 'react-i18next';
import { PlanGroup } from '../groups/plan.tsx';
import { SignUp } from '../schemas/sign-up.ts';
import source from '../schemas/sign-up.ts?raw';
import { Inspector } from '../shell/inspector.tsx';
import { useApi } from '../use-api.ts';

export default function SignUpPage() {
  const { t } = useTranslation();
  const { post, received } = useApi('/api/users');
  const form = useValidatedForm({ schema: SignUp, notify: sonnerNotifier, onSubmit: post });

  return (
    <>
      <Form form={form} className="card">
        <ErrorSummary form={form} />
        <Field form={form} name="username" hint={t('usernameHint', { name: 'admin' })} autoComplete="username" />
        <Field form={form} name="email" autoComplete="email" dir="ltr" />
        <div className="columns">
          <Field form={form} name="password" type="password" autoComplete="new-password" />
          <Field form={form} name="repeat" type="password" autoComplete="new-password" />
        </div>
        <PlanGroup form={form} />
        <Field form={form} name="terms" label={<span>{t('accept')}</span>} />
        <button type="submit">{t('createAccount')}</button>
      </Form>
      <Inspector source={source} received={received} />
    </>
  );
}
