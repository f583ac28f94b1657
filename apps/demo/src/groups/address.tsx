import { Field, type FormHandle, Group } from 'formglot/react';
import { useTranslation } from 'react-i18next';
import { COUNTRIES } from '../schemas/order.ts';

export function AddressGroup({
  form,
}: {
  form: FormHandle<{ address: Record<'street' | 'city' | 'country', string> }>;
}) {
  const regions = new Intl.DisplayNames(useTranslation().i18n.language, { type: 'region' });
  const countries = COUNTRIES.map((value) => ({ value, label: regions.of(value) ?? value }));
  return (
    <Group form={form} name="address">
      <Field form={form} name="address.street" autoComplete="address-line1" />
      <div className="columns">
        <Field form={form} name="address.city" autoComplete="address-level2" />
        <Field form={form} name="address.country" options={countries} autoComplete="country" />
      </div>
    </Group>
  );
}
