import { locale as segment } from 'next/root-params';
import { getRequestConfig } from 'next-intl/server';
import de from '@/messages/de.json';
import en from '@/messages/en.json';
import { type routing, toAppLocale } from './routing';

declare module 'next-intl' {
  interface AppConfig {
    Locale: (typeof routing.locales)[number];
    Messages: typeof en;
  }
}

// The German texts are model-translated.
const messages = { en, de };

export default getRequestConfig(async () => {
  const locale = toAppLocale(await segment());
  return { locale, messages: messages[locale] };
});
