import type { Locator, Page } from '@playwright/test';

/** A page, or one form on a page that has several. */
export type Scope = Page | Locator;

export function pageOf(scope: Scope): Page {
  return 'page' in scope ? scope.page() : scope;
}
