import { ErrorSummary, Field, Form, Group, useList, useValidatedForm } from 'formglot/react';
import { sonnerNotifier } from 'formglot/sonner';
import { useTranslation } from 'react-i18next';
import { COUNTRIES, Order } from '../schemas/order.ts';
import source from '../schemas/order.ts?raw';
import { Icon } from '../shell/icon.tsx';
import { Inspector } from '../shell/inspector.tsx';
import { useApi } from '../use-api.ts';

const NEW_ITEM = { quantity: 1 };
/** Isolated, so that its groups keep their order in right-to-left text. */
const PHONE = '\u2066+44 20 7946 0958\u2069';

export default function OrderPage() {
  const { t, i18n } = useTranslation();
  const { post, received } = useApi('/api/orders');
  const form = useValidatedForm({
    schema: Order,
    defaultValues: { items: [NEW_ITEM] },
    notify: sonnerNotifier,
    onSubmit: post,
  });
  const items = useList(form, 'items');

  const regions = new Intl.DisplayNames(i18n.language, { type: 'region' });
  const countries = COUNTRIES.map((value) => ({ value, label: regions.of(value) ?? value }));
  const price = (1234.5).toLocaleString(i18n.language, { style: 'currency', currency: 'EUR' });

  return (
    <>
      <Form form={form} className="card">
        <ErrorSummary form={form} />
        <Group form={form} name="address">
          <Field form={form} name="address.street" autoComplete="address-line1" />
          <div className="columns">
            <Field form={form} name="address.city" autoComplete="address-level2" />
            <Field form={form} name="address.country" options={countries} autoComplete="country" />
          </div>
        </Group>
        <Group form={form} name="items" hint={t('priceHint', { price })}>
          {items.rows.map(({ key, name, index }) => (
            <Group key={key} form={form} name={name} label={t('item', { number: index + 1 })} className="item">
              <Field form={form} name={`${name}.product`} />
              <Field form={form} name={`${name}.quantity`} />
              <Field form={form} name={`${name}.price`} />
              <button
                type="button"
                aria-label={t('removeItem', { number: index + 1 })}
                onClick={() => items.remove(index)}
              >
                <Icon name="remove" />
              </button>
            </Group>
          ))}
          <button type="button" onClick={() => items.append(NEW_ITEM)}>
            <Icon name="add" /> {t('addItem')}
          </button>
        </Group>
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
