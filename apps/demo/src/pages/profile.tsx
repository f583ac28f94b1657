import { ErrorSummary, Field, Form, useLeaveGuard, useValidatedForm } from 'formglot/react';
import { sonnerNotifier } from 'formglot/sonner';
import { useCallback, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type * as v from 'valibot';
import { AddressGroup } from '../groups/address.tsx';
import { PlanGroup } from '../groups/plan.tsx';
import { Profile } from '../schemas/profile.ts';
import source from '../schemas/profile.ts?raw';
import { Inspector } from '../shell/inspector.tsx';
import { useBlocker } from '../shell/use-blocker.ts';
import { useApi } from '../use-api.ts';

export default function ProfilePage() {
  const { t } = useTranslation();
  const { post, received } = useApi('/api/profile', { changedOnly: true });
  const [profile, setProfile] = useState<v.InferInput<typeof Profile>>();
  const [hasFailed, setFailed] = useState(false);
  const load = useCallback(() => {
    setFailed(false);
    fetch('/api/profile')
      .then((response) => (response.ok ? response.json() : Promise.reject()))
      .then(setProfile, () => setFailed(true));
  }, []);
  useEffect(load, [load]);
  const form = useValidatedForm({ schema: Profile, values: profile, notify: sonnerNotifier, onSubmit: post });
  useBlocker(useLeaveGuard(form), t('unsaved'));

  return (
    <>
      <Form form={form} className="card">
        {hasFailed && (
          <p role="alert" className="notice">
            {t('loadFailed')}
          </p>
        )}
        <ErrorSummary form={form} />
        <div className="columns">
          <Field form={form} name="username" autoComplete="username" />
          <Field form={form} name="email" autoComplete="email" dir="ltr" />
        </div>
        <PlanGroup form={form} />
        <Field form={form} name="budget" />
        <AddressGroup form={form} />
        <Field form={form} name="note" hint={t('optional')} rows={3} />
        <button type="submit">{t('save')}</button>
        <button type="button" onClick={load}>
          {t('refetch')}
        </button>
      </Form>
      <Inspector source={source} received={received} />
    </>
  );
}
