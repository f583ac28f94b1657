import { directionOf } from 'formglot/messages';
import { Suspense, useEffect, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { Toaster } from 'sonner';
import { PAGES } from '../pages.tsx';
import { LanguageSwitcher } from './language-switcher.tsx';
import { ThemeToggle } from './theme-toggle.tsx';

function onHashChange(listener: () => void) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function App() {
  const { t, i18n } = useTranslation();
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const current = PAGES.find((page) => page.hash === hash) ?? PAGES[0];
  const title = t(current.title);
  const dir = directionOf(i18n.language);
  useEffect(() => {
    document.title = `${title} · Formglot`;
  }, [title]);

  return (
    <>
      <header>
        <span className="brand">
          <img src="/logo.svg" alt="" width="28" height="28" /> Formglot
        </span>
        <nav>
          {PAGES.map((page) => (
            <a key={page.hash} href={page.hash} aria-current={page === current ? 'page' : undefined}>
              {t(page.title)}
            </a>
          ))}
        </nav>
        <LanguageSwitcher />
        <ThemeToggle />
      </header>
      <main>
        <hgroup>
          <h1>{title}</h1>
          <p>{t(current.intro)}</p>
        </hgroup>
        <Suspense>
          <current.Page />
        </Suspense>
      </main>
      <Toaster
        dir={dir}
        position={dir === 'rtl' ? 'bottom-left' : 'bottom-right'}
        containerAriaLabel={t('notifications')}
        duration={8000}
      />
    </>
  );
}
