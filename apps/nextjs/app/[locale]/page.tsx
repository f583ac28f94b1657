import { useTranslations } from 'next-intl';
import { ClaimForm } from './claim-form';

export default function Page() {
  const t = useTranslations();
  return (
    <>
      <div>
        <h1 className="font-semibold text-2xl tracking-tight">{t('heading')}</h1>
        <p className="mt-1 text-muted-foreground text-sm">{t('intro')}</p>
      </div>
      <ClaimForm />
    </>
  );
}
