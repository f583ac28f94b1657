'use client';
import type { Words } from '@formglot/messages/internal.ts';
import type { Schema } from '@formglot/schema';
import { isSame } from '@formglot/schema/internal.ts';
import { useContext, useEffect, useInsertionEffect, useState } from 'react';
import { getI18n, I18nContext } from 'react-i18next';
import type * as v from 'valibot';
import { lateCode, loadLateCode } from '#late';
import { currentLocales, type Locales, watchLanguage } from '../dom/page-language.ts';
import { watchPage } from '../dom/watch-page.ts';
import { firstValuesOf, recordIdOf, type TakenRecord, takeRecordEarly } from '../flows/first-record.ts';
import { createAdapter } from '../rhf/adapter.ts';
import { createHost, useRhf } from '../rhf/host.ts';
import type { Rhf } from '../rhf/internals.ts';
import { wordsFor } from '../state/language.ts';
import { problemsOf, type ValidatedFormOptions } from '../state/options.ts';
import { createStore, type Store } from '../state/store.ts';
import { DefaultsContext, withDefaults } from './form-defaults.ts';
import type { FormParts, ValidatedForm } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useIsHydrating } from './use-is-hydrating.ts';
import { useServerHtml } from './use-server-html.ts';
import { useTransitions } from './use-transitions.ts';

// Keyed by react-hook-form's control and not kept in state, since StrictMode would make two for one control.
const forms = new WeakMap<object, ValidatedForm & FormParts>();

function createForm(
  rhf: Rhf,
  options: ValidatedFormOptions,
  locales: Locales,
  words: Words,
  afterTransitions: () => Promise<void>,
): ValidatedForm & FormParts {
  const taken: TakenRecord = { last: options.values, id: recordIdOf(options) };
  const late = { load: loadLateCode, start: () => lateCode()?.makeReady(store, adapter, taken) };
  const store: Store = createStore(createHost(rhf), options, locales, words, late);
  const adapter = createAdapter(store, rhf);
  store.getReady();
  if (!store.ready()) store.whenReady((ready) => ready.followRecord());
  return {
    '~store': store,
    '~adapter': adapter,
    '~follow': () => (store.ready() ? store.ready()?.followRecord() : takeRecordEarly(store, adapter, taken)),
    rhf: adapter.rhf,
    setProblems: (problems) => store.whenReady(({ submission }) => submission.setProblems(problems)),
    async submit(event) {
      event?.preventDefault();
      // One's own `<form>` is not known before.
      const { currentTarget, nativeEvent = event } = Object(event);
      if (currentTarget?.localName === 'form' && !store.fields.formElement())
        store.fields.setFormElement(currentTarget);
      const clean = store.values.clean();
      const ready = store.ready() ?? (await store.getReadyToSubmit());
      await ready?.submit(nativeEvent?.submitter ?? undefined, afterTransitions, clean);
    },
  };
}

let hasWaited = false;

/** Only a form that is ready can write HTML, or hydrate HTML with messages in it. A failure is waited for once. */
function waitForLateCode(options: ValidatedFormOptions): void {
  const isNeeded = !globalThis.document || options.result?.ok === false || problemsOf(options)?.length;
  const loading = isNeeded && !hasWaited && loadLateCode();
  if (loading) throw loading.then(() => (hasWaited = true));
}

/** Suspense and Activity end a hidden component's other effects, but an insertion effect only ends with an unmount. */
function useClose(store: Store): void {
  const [mount] = useState({ isOver: false });
  const close = () => void (mount.isOver && store.setClosed(true));
  useInsertionEffect(() => {
    mount.isOver = false;
    store.setClosed(false);
    return () => {
      mount.isOver = true;
      // It must not cause a render by itself, and a form that is hidden has no layout effect left.
      queueMicrotask(close);
    };
  }, [store]);
  useCommitEffect(() => close, [store]);
}

/**
 * Creates a form from a schema. The form holds the values, validates them, calls `onSubmit` with the schema's output,
 * and shows a server's errors at their fields. Pass it to `Form`, `Field` and the other hooks. Define the schema
 * outside the component, since a new schema is validated from scratch.
 *
 * @example
 * const form = useValidatedForm({ schema: SignUp, onSubmit: sendTo('/api/users') });
 */
export function useValidatedForm<TSchema extends Schema, TResult = unknown>(
  typedOptions: ValidatedFormOptions<TSchema, TResult>,
): ValidatedForm<v.InferInput<TSchema>, v.InferOutput<TSchema>> {
  // Inside, the values are unknown data; the schema gives them their types back at `onSubmit`.
  const options = withDefaults(useContext(DefaultsContext), typedOptions as unknown as ValidatedFormOptions);
  const i18n = useContext(I18nContext)?.i18n ?? getI18n();
  const { locale, translator: words = wordsFor(i18n) } = options;
  const posted = options.result?.ok === false ? options.result.values : undefined;
  const [first] = useState(() => firstValuesOf(options));
  const rhf: Rhf = useRhf(posted ?? first, () => form['~adapter'].resolve());
  // The server has no page to read the language from, and the first render in the browser has to match it.
  const isHydrating = useIsHydrating();
  if (isHydrating) waitForLateCode(options);
  const page = isHydrating ? undefined : globalThis.document;
  const afterTransitions = useTransitions();
  const form: ValidatedForm & FormParts =
    forms.get(rhf.control) ?? createForm(rhf, options, currentLocales(locale, i18n, page), words, afterTransitions);
  forms.set(rhf.control, form);
  const { '~store': store, '~adapter': adapter } = form;

  useServerHtml(store, isHydrating, !!(locale ?? i18n?.language));
  useClose(store);
  // react-hook-form renders its defaults until it has mounted, so the values of a refused post have stood in for them.
  useCommitEffect(() => {
    if (posted === undefined) return;
    store.values.setDefault([], first ?? {});
    store.values.restoreClean([]);
  }, [store]);
  useEffect(adapter.listen, [adapter]);
  useCommitEffect(adapter.show, [adapter]);
  useCommitEffect(() => {
    store.setOptions(options);
    form['~follow']();
  });
  useCommitEffect(() => {
    const { language } = store;
    const locales = () => currentLocales(locale, i18n, document);
    const follow = () => store.setLanguage(locales(), words);
    const isCurrent = isSame(locales(), language.locales()) && words === language.words();
    if (!isCurrent || words.load(locales().language)) follow();
    watchPage();
    return watchLanguage(i18n, follow);
  }, [store, locale, i18n, words]);
  return form as unknown as ValidatedForm<v.InferInput<TSchema>, v.InferOutput<TSchema>>;
}
