import type { Words } from '@formglot/messages/internal.ts';
import { useId, useInsertionEffect } from 'react';
import { findHtml, htmlOf, keepAsRendered, startHtml } from '../html/server-html.ts';
import type { Store } from '../state/store.ts';

/** By catalogs and language. A catalog that fails to load is waited for only once. */
const catalogs = new WeakMap<Words, Map<string, Promise<unknown> | undefined>>();
let hasWarned = false;

/** A server has every catalog, so its HTML can only be hydrated once the browser has that one too. */
function waitForCatalog(words: Words, language: string): void {
  const loading = catalogs.get(words) ?? new Map<string, Promise<unknown> | undefined>();
  catalogs.set(words, loading);
  if (!loading.has(language))
    loading.set(
      language,
      words.load(language)?.then(() => loading.set(language, undefined)),
    );
  if (loading.get(language)) throw loading.get(language);
}

/** Sets up what a form needs that is rendered on the server. `hasLocale` says whether the app has named a language. */
export function useServerHtml(store: Store, isHydrating: boolean, hasLocale: boolean): void {
  const id = useId();
  useInsertionEffect(() => keepAsRendered(store), [store]);
  if (!isHydrating || htmlOf(store)) return;
  const html = findHtml(id);
  if (html && !html.hasAttribute('data-untranslated'))
    waitForCatalog(store.language.words(), store.language.locales().language);
  startHtml(store, id, hasLocale);
  if (process.env.NODE_ENV !== 'production' && !html && !hasLocale && !hasWarned) {
    hasWarned = true;
    console.warn(
      'formglot: a server cannot read <html lang>, so this form is in English. Give FormglotProvider a `locale`.',
    );
  }
}
