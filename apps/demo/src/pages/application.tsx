import { ErrorSummary, Field, Form, useDraft, useSteps, useValidatedForm, useValue } from 'formglot/react';
import { sonnerNotifier } from 'formglot/sonner';
import { useTranslation } from 'react-i18next';
import { AddressGroup } from '../groups/address.tsx';
import { ItemsGroup, NEW_ITEM } from '../groups/items.tsx';
import { PlanGroup } from '../groups/plan.tsx';
import { application } from '../schemas/application.ts';
import source from '../schemas/application.ts?raw';
import { Inspector } from '../shell/inspector.tsx';
import { useApi } from '../use-api.ts';

const Application = application(async (username) => {
  const response = await fetch(`/api/usernames?${new URLSearchParams({ username })}`);
  return (await response.json()).isFree;
});

export default function ApplicationPage() {
  const { t } = useTranslation();
  const { post, received } = useApi('/api/applications');
  const form = useValidatedForm({
    schema: Application,
    defaultValues: { items: [NEW_ITEM] },
    notify: sonnerNotifier,
    onSubmit: post,
    onSubmitUnchecked: (values, context) => post(values, context, '/later'),
    onSuccess: (): void => form.rhf.reset(),
  });
  const isTeam = useValue(form, 'plan') === 'team';
  const steps = useSteps(form, [
    ['username', 'email', 'password', 'plan', 'start'],
    ...(isTeam ? [['seats'] as const] : []),
    ['address'],
    ['items', 'end'],
  ]);
  const draft = useDraft(form, { key: 'application' });
  const has = (name: (typeof steps.names)[number]) => steps.names.includes(name);

  return (
    <>
      <Form form={form} className="card">
        <div className="step">
          <h2 {...steps.headingProps}>{steps.label}</h2>
          <progress aria-hidden="true" value={steps.index + 1} max={steps.count} />
        </div>
        {draft.isRestored && (
          <p className="notice">
            {t('restored')}
            <button type="button" onClick={draft.discard}>
              {t('discard')}
            </button>
          </p>
        )}
        <ErrorSummary form={form} heading="h3" />
        {has('username') && (
          <>
            <Field form={form} name="username" hint={t('usernameHint', { name: 'admin' })} autoComplete="username" />
            <Field
              form={form}
              name="email"
              hint={t('usernameHint', { name: 'admin@example.com' })}
              autoComplete="email"
              dir="ltr"
            />
            <Field form={form} name="password" type="password" autoComplete="new-password" />
            <PlanGroup form={form} />
            <Field form={form} name="start" />
          </>
        )}
        {has('address') && <AddressGroup form={form} />}
        {has('seats') && <Field form={form} name="seats" hint={t('optional')} />}
        {has('items') && (
          <>
            <ItemsGroup form={form} />
            <Field form={form} name="end" />
          </>
        )}
        <button type="submit">{t(steps.index < steps.count - 1 ? 'continue' : 'send')}</button>
        <div className="actions">
          {steps.index > 0 && (
            <button type="button" onClick={steps.back}>
              {t('back')}
            </button>
          )}
          <button type="submit" formNoValidate>
            {t('later')}
          </button>
        </div>
      </Form>
      <Inspector source={source} received={received} />
    </>
  );
}
