import { Field, type FormHandle } from 'formglot/react';
import { useTranslation } from 'react-i18next';

export function PlanGroup({ form }: { form: FormHandle<{ plan: string }> }) {
  const { t } = useTranslation();
  const plans = (['personal', 'team'] as const).map((value) => ({ value, label: t(value) }));
  return <Field form={form} name="plan" type="radio" options={plans} />;
}
