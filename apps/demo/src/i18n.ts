import { directionOf, locales, matchLocales } from 'formglot/messages';
import i18next from 'i18next';
import resourcesToBackend from 'i18next-resources-to-backend';
import { initReactI18next } from 'react-i18next';
import type en from './locales/en.json';
import { recall, remember } from './shell/preferences.ts';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: typeof en;
  }
}

// A file has two namespaces: the page's texts, and `formglot`, where fields find their labels by path.
const files = import.meta.glob<Record<string, object>>('./locales/*.json', { import: 'default' });

async function loadTexts(language: string, namespace: string) {
  const load = [...matchLocales(language, locales), 'en'].map((tag) => files[`./locales/${tag}.json`]).find(Boolean);
  return (await load?.())?.[namespace];
}

/** The region is kept, since en-GB and en-US read 3/4/2026 differently. */
function firstLanguage(): string {
  const wanted = [new URLSearchParams(location.search).get('lng'), recall('language'), ...navigator.languages];
  const found = wanted.find((tag) => tag && matchLocales(tag, locales).length) ?? 'en';
  // `matchLocales` also takes de_DE.UTF-8, which `Intl` and the `lang` attribute do not.
  return found.replace(/[.@].*/s, '').replaceAll('_', '-');
}

export function startI18n() {
  i18next.on('languageChanged', (language) => {
    document.documentElement.lang = language;
    document.documentElement.dir = directionOf(language);
  });
  return i18next
    .use(resourcesToBackend(loadTexts))
    .use(initReactI18next)
    .init({
      lng: firstLanguage(),
      fallbackLng: 'en',
      load: 'currentOnly',
      ns: ['translation', 'formglot'],
      interpolation: { escapeValue: false },
    });
}

export function chooseLanguage(language: string) {
  remember('language', language);
  // A `?lng=` left in the address would undo the choice at the next reload.
  const url = new URL(location.href);
  url.searchParams.delete('lng');
  history.replaceState(null, '', url);
  return i18next.changeLanguage(language);
}
