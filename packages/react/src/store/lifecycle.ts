import { isSame } from '@formglot/schema/is-same.ts';
import type { i18n as I18n } from 'i18next';
import { currentLocale, translatorFor, watchLanguage } from '../language.ts';
import type { FormOptions } from '../options.ts';
import type { Rhf } from '../rhf.ts';
import type { FormHandle } from '../validated-form.ts';
import { connectMethods, type Resolve } from './connect-methods.ts';
import { followValues } from './follow-values.ts';
import { createStore } from './store.ts';
import { createSubmitter } from './submitter.ts';
import { createToaster } from './toaster.ts';

/** A form's parts, joined, with what `useValidatedForm` calls in its effects. */
export interface Lifecycle {
  readonly form: FormHandle & { readonly rhf: Rhf };
  readonly resolve: Resolve;
  readonly mount: (i18n: I18n | undefined) => () => void;
  readonly update: (options: FormOptions, i18n: I18n | undefined) => void;
}

const REFUSED = Symbol();

export function createLifecycle(
  rhf: Rhf,
  options: FormOptions,
  i18n: I18n | undefined,
  isHydrating: boolean,
): Lifecycle {
  // The server has no page to read the language from, and the first render in the browser has to match it.
  const locale = currentLocale(options.locale, i18n, isHydrating ? undefined : globalThis.document);
  const store = createStore(rhf, options, options.translator ?? translatorFor(i18n), locale);
  const toaster = createToaster(store);
  const submitter = createSubmitter(store, toaster);
  let hasSubmittedSinceProblems = false;
  store.isHydrating = isHydrating;
  store.overall.subscribe(toaster.update);
  followValues(store);
  if (options.problems?.length) {
    store.answers.add(options.problems, store.values.get());
    store.refresh();
  }

  function setSubmitting(isSubmitting: boolean): void {
    store.isSubmitting = isSubmitting;
    store.overall.raise();
  }

  async function submit(event?: { preventDefault: () => void }): Promise<void> {
    event?.preventDefault();
    if (store.isSubmitting || (store.composing && store.composing === document.activeElement)) return;
    setSubmitting(true);
    hasSubmittedSinceProblems = true;
    try {
      // Throwing is the only way to tell react-hook-form that a submit was not successful.
      await rhf.handleSubmit(async (value) => (await submitter.send(value)) || Promise.reject(REFUSED))();
    } catch (error) {
      if (error !== REFUSED) {
        store.reportError(error);
        submitter.crash();
      }
    } finally {
      setSubmitting(false);
    }
  }

  /** The inputs change their spelling at once. The messages keep their language until the new one has loaded. */
  function followLanguage(instance: I18n | undefined): void {
    const next = currentLocale(store.options.locale, instance, document);
    const speak = () => {
      if (store.locale !== next) return;
      store.language = next;
      store.renderAll();
      store.overall.raise();
    };
    store.locale = next;
    const loading = store.translator.load(next);
    if (loading) {
      store.renderAll();
      loading.then(speak);
    } else speak();
  }

  return {
    form: { '~store': store, rhf, submit, setProblems: (problems) => submitter.answer(problems) },
    resolve: connectMethods(store, submitter),
    mount(instance) {
      store.setMounted(true);
      store.isHydrating = false;
      if (
        store.locale !== currentLocale(store.options.locale, instance, document) ||
        store.translator.load(store.locale)
      )
        followLanguage(instance);
      const stop = watchLanguage(instance, () => followLanguage(instance));
      return () => {
        stop();
        store.setMounted(false);
        submitter.abort();
        toaster.leave();
      };
    },
    update(next, instance) {
      const last = store.options;
      const translator = next.translator ?? translatorFor(instance);
      const speaksAnew =
        next.locale !== last.locale || translator !== store.translator || !isSame(next.messages, last.messages);
      Object.assign(store, { options: next, translator });
      // A list that is written inline is new on every render, and is no new answer.
      if (
        next.problems !== last.problems &&
        (next.problems?.length
          ? hasSubmittedSinceProblems || !isSame(next.problems, last.problems)
          : last.problems?.length)
      ) {
        hasSubmittedSinceProblems = false;
        submitter.answer(next.problems ?? []);
      }
      if (speaksAnew) followLanguage(instance);
      if (next.schema !== last.schema) store.refresh();
      toaster.update();
    },
  };
}
