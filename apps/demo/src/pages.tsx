import type { ParseKeys } from 'i18next';
import { type ComponentType, lazy } from 'react';
import { useTranslation } from 'react-i18next';

function LoadFailed() {
  return (
    <p role="alert" className="card">
      {useTranslation().t('loadFailed')}
    </p>
  );
}

function page(
  hash: string,
  title: ParseKeys,
  load: () => Promise<{ default: ComponentType }>,
  intro: ParseKeys = 'intro',
) {
  return { hash, title, intro, Page: lazy(() => load().catch(() => ({ default: LoadFailed }))) };
}

/** The navigation, in order. The first page is the home page. */
export const PAGES = [
  page('#/sign-up', 'signUp', () => import('./pages/sign-up.tsx')),
  page('#/order', 'order', () => import('./pages/order.tsx')),
  page('#/application', 'application', () => import('./pages/application.tsx'), 'applicationIntro'),
  page('#/profile', 'profile', () => import('./pages/profile.tsx'), 'profileIntro'),
  page('#/backends', 'backends', () => import('./pages/backends.tsx'), 'backendsIntro'),
  page('#/openapi', 'openapi', () => import('./pages/openapi.tsx'), 'openapiIntro'),
] as const;
