'use client';
import { ErrorSummary, Field, Form, type FormHandle, Group, useActionForm, useList } from 'formglot/react';
import { useTranslations } from 'next-intl';
import { Submit } from '@/components/form/submit';
import { Button, IconButton } from '@/components/ui/button';
import { Icon } from '@/components/ui/icon';
import { Claim, TEAMS } from '@/lib/claim';
import { sendClaim } from './actions';

export function ClaimForm() {
  const t = useTranslations();
  const [form] = useActionForm({ schema: Claim, action: sendClaim, defaultValues: { items: [{}] } });
  const teams = TEAMS.map((value) => ({ value, label: t(`teams.${value}`) }));
  return (
    <Form form={form} className="grid gap-6">
      <ErrorSummary form={form} />
      <Field form={form} name="title" label={t('title')} />
      <div className="grid gap-6 sm:grid-cols-2">
        <Field form={form} name="team" label={t('team')} options={teams} />
        <Field form={form} name="date" label={t('date')} />
      </div>
      <Items form={form} />
      <Field form={form} name="isConfirmed" label={t('isConfirmed')} />
      <Submit form={form} label={t('send')} pendingLabel={t('sending')} />
    </Form>
  );
}

function Items({ form }: { form: FormHandle<Pick<Claim, 'items'>> }) {
  const t = useTranslations();
  const { rows, appendProps, moveProps, removeProps } = useList(form, 'items');
  return (
    <Group form={form} name="items" label={t('items')}>
      {rows.map(({ key, name, index }) => (
        <div key={key} className="grid gap-3 rounded-lg border border-border p-3 sm:grid-cols-[3fr_2fr_auto]">
          <Field form={form} name={`${name}.purpose`} label={t('purpose')} />
          <Field form={form} name={`${name}.amount`} label={t('amount')} />
          <div className="flex justify-end sm:mt-6.5">
            <IconButton icon="up" label={t('up', { number: index + 1 })} {...moveProps(index, index - 1)} />
            <IconButton icon="down" label={t('down', { number: index + 1 })} {...moveProps(index, index + 1)} />
            <IconButton icon="cross" label={t('remove', { number: index + 1 })} {...removeProps(index)} />
          </div>
        </div>
      ))}
      <Button variant="outline" {...appendProps()}>
        <Icon name="plus" /> {t('add')}
      </Button>
    </Group>
  );
}
