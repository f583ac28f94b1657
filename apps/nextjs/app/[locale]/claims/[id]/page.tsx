import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import { Link } from '@/i18n/navigation';
import { findClaim } from '@/lib/store';

export default async function Page({ params }: PageProps<'/[locale]/claims/[id]'>) {
  const claim = findClaim((await params).id) ?? notFound();
  const t = await getTranslations();
  return (
    <>
      <h1 className="font-semibold text-2xl tracking-tight">{t('arrived')}</h1>
      <pre className="wrap-anywhere whitespace-pre-wrap rounded-lg bg-muted p-4 text-sm">
        {JSON.stringify(claim, null, 2)}
      </pre>
      <Link href="/" className="justify-self-start font-medium text-sm underline underline-offset-4">
        {t('again')}
      </Link>
    </>
  );
}
