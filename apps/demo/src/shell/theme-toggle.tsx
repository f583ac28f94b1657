import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from './icon.tsx';
import { recall, remember } from './preferences.ts';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function onSystemChange(listener: () => void) {
  prefersDark.addEventListener('change', listener);
  return () => prefersDark.removeEventListener('change', listener);
}

/** The theme follows the system until the button is pressed. */
export function ThemeToggle() {
  const { t } = useTranslation();
  const system = useSyncExternalStore(onSystemChange, () => (prefersDark.matches ? 'dark' : 'light'));
  const [chosen, setChosen] = useState(() => recall('theme'));
  const theme = chosen ?? system;
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  function toggle() {
    const next = theme === 'dark' ? 'light' : 'dark';
    remember('theme', next);
    setChosen(next);
  }

  return (
    <button type="button" aria-label={t('darkTheme')} aria-pressed={theme === 'dark'} onClick={toggle}>
      <Icon name={theme === 'dark' ? 'moon' : 'sun'} />
    </button>
  );
}
