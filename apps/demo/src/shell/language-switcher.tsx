import { locales, matchLocales } from 'formglot/messages';
import { useTranslation } from 'react-i18next';
import { chooseLanguage } from '../i18n.ts';
import { Icon } from './icon.tsx';

function nativeName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

const LANGUAGES = locales
  .map((tag) => ({ tag, name: nativeName(tag) }))
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

export function LanguageSwitcher() {
  const { t, i18n } = useTranslation();
  // Uncontrolled, or it would jump back while the chosen language loads, and arrow keys could not get past it.
  return (
    <span className="language">
      <Icon name="globe" />
      <select
        aria-label={t('language')}
        defaultValue={matchLocales(i18n.language, locales)[0]}
        onChange={(event) => chooseLanguage(event.target.value)}
      >
        {LANGUAGES.map(({ tag, name }) => (
          <option key={tag} value={tag} lang={tag}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}
