import { Field, type FormHandle, Group, useList } from 'formglot/react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../shell/icon.tsx';

export const NEW_ITEM = { quantity: 1 };

export function ItemsGroup({
  form,
}: {
  form: FormHandle<{ items: { product: string; quantity: number; price: string }[] }>;
}) {
  const { t, i18n } = useTranslation();
  const items = useList(form, 'items');
  const price = (1234.5).toLocaleString(i18n.language, { style: 'currency', currency: 'EUR' });
  return (
    <Group form={form} name="items" hint={t('priceHint', { price })}>
      {items.rows.map(({ key, name, index }) => (
        <Group key={key} form={form} name={name} label={t('item', { number: index + 1 })} className="item">
          <Field form={form} name={`${name}.product`} />
          <Field form={form} name={`${name}.quantity`} />
          <Field form={form} name={`${name}.price`} />
          <button aria-label={t('removeItem', { number: index + 1 })} {...items.removeProps(index)}>
            <Icon name="remove" />
          </button>
        </Group>
      ))}
      <button {...items.appendProps(NEW_ITEM)}>
        <Icon name="add" /> {t('addItem')}
      </button>
    </Group>
  );
}
