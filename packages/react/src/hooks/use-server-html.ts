import type { Translator } from '@formglot/messages';
import { useId, useInsertionEffect } from 'react';
import { findHtml, htmlOf, keepAsRendered, startHtml } from '../html/server-html.ts';
import type { Store } from '../state/store.ts';

/** By translator and language. A catalog that fails to load is waited for only once. */
const catalogs = new WeakMap<Translator, Map<string, Promise<unknown> | undefined>>();
let hasWarned = false;

/** A server has every catalog, so its HTML can only be hydrated once the browser has that one too. */
function waitForCatalog(translator: Translator, language: string): void {
  const loading = catalogs.get(translator) ?? new Map<string, Promise<unknown> | undefined>();
  catalogs.set(translator, loading);
  if (!loading.has(language))
    loading.set(
      language,
      translator.load(language)?.then(() => loading.set(language, undefined)),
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
    waitForCatalog(store.language.translator(), store.language.locales().language);
  startHtml(store, id, hasLocale);
  if (process.env.NODE_ENV !== 'production' && !html && !hasLocale && !hasWarned) {
    hasWarned = true;
    console.warn(
      'formglot: a server cannot read <html lang>, so this form is in English. Give FormglotProvider a `locale`.',
    );
  }
}

/** By `useId`. Each of these has been put off once. */
const putOff = new Set<string>();
const resumed = new WeakMap<Store, Set<string>>();

/**
 * On the server, puts a component off until the fields after it have been rendered. React goes on with the siblings of
 * a component that suspends. This one is ready again at once, so it is rendered in the same pass, and no fallback shows.
 */
export function renderAfterFields(store: Store, id: string): void {
  const done = resumed.get(store) ?? new Set<string>();
  resumed.set(store, done);
  if (done.has(id) || putOff.delete(id)) {
    done.add(id);
    return;
  }
  putOff.add(id);
  // biome-ignore lint/suspicious/noThenProperty: a promise would be too late for `renderToString`
  throw { then: (resume: () => void) => resume() };
}
