import { FormglotProvider } from 'formglot/react';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import { controls } from '@/components/form/controls';
import { Link } from '@/i18n/navigation';
import { routing } from '@/i18n/routing';
import '../globals.css';

const LANGUAGES = { en: 'English', de: 'Deutsch' };

export const generateStaticParams = () => routing.locales.map((locale) => ({ locale }));

export async function generateMetadata() {
  return { title: (await getTranslations())('app') };
}

export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
  const [locale, t] = await Promise.all([getLocale(), getTranslations()]);
  return (
    <html lang={locale}>
      <body className="mx-auto max-w-2xl bg-muted text-foreground antialiased sm:px-4 sm:pb-12">
        <NextIntlClientProvider>
          <header className="flex gap-4 p-5 text-sm sm:px-8">
            <span className="me-auto font-semibold">{t('app')}</span>
            {routing.locales.map((each) => (
              <Link
                key={each}
                href="/"
                locale={each}
                lang={each}
                aria-current={each === locale}
                className="text-muted-foreground underline-offset-4 aria-[current=true]:underline"
              >
                {LANGUAGES[each]}
              </Link>
            ))}
          </header>
          <main className="grid gap-6 border-border border-y bg-background p-5 shadow-xs sm:rounded-xl sm:border sm:p-8">
            <FormglotProvider locale={locale} components={controls}>
              {children}
            </FormglotProvider>
          </main>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
