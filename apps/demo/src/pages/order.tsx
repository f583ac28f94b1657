import { ErrorSummary, Field, Form, useValidatedForm } from 'formglot/react';
import { sonnerNotifier } from 'formglot/sonner';
import { useTranslation } from 'react-i18next';
import { AddressGroup } from '../groups/address.tsx';
import { ItemsGroup, NEW_ITEM } from '../groups/items.tsx';
import { Order } from '../schemas/order.ts';
import source from '../schemas/order.ts?raw';
import { Inspector } from '../shell/inspector.tsx';
import { useApi } from '../use-api.ts';

/** Isolated, so that its groups keep their order in right-to-left text. */
const PHONE = '\u2066+44 20 7946 0958\u2069';

export default function OrderPage() {
  const { t } = useTranslation();
  const { post, received } = useApi('/api/orders');
  const form = useValidatedForm({
    schema: Order,
    defaultValues: { items: [NEW_ITEM] },
    notify: sonnerNotifier,
    onSubmit: post,
  });

  return (
    <>
      <Form form={form} className="card">
        <ErrorSummary form={form} />
        <AddressGroup form={form} />
        <ItemsGroup form={form} />
        <div className="columns">
          <Field form={form} name="start" />
          <Field form={form} name="end" />
        </div>
        <Field form={form} name="phone" hint={`${t('optional')} · ${t('phoneHint', { value: PHONE })}`} />
        <Field form={form} name="note" hint={t('optional')} rows={3} />
        <button type="submit">{t('placeOrder')}</button>
      </Form>
      <Inspector source={source} received={received} />
    </>
  );
}
