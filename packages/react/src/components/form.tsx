'use client';
import { NOTES } from '@formglot/http/internal.ts';
import {
  type FormEvent,
  type FormHTMLAttributes,
  type ForwardedRef,
  forwardRef,
  type ReactNode,
  type RefAttributes,
  startTransition,
  useImperativeHandle,
  useRef,
  useSyncExternalStore,
  version,
} from 'react';
import { type FormHandle, partsOf } from '../hooks/form-handle.ts';
import { useCommitEffect } from '../hooks/use-commit-effect.ts';
import { htmlOf } from '../html/server-html.ts';
import { formActions } from '../state/form-actions.ts';
import { type ActionProp, isPosted } from '../state/options.ts';
import { Summary } from './error-summary.tsx';
import { ServerForm } from './server-form.tsx';

/** Props of `Form`. Any other prop goes to the `<form>` element; `onSubmit` is an option of `useValidatedForm`. */
export interface FormProps extends Omit<FormHTMLAttributes<HTMLFormElement>, 'onSubmit' | 'action'> {
  readonly form: FormHandle;
  /** With no `onSubmit`, a valid submit calls this function with the form's `FormData`, or posts to this address. */
  readonly action?: ActionProp | undefined;
}

/** The `keyCode` of a key that an IME has used. Safari sends such an Enter after the composition has ended. */
const IME_KEY = 229;

function FormElement(
  { form, children, action: own, ...attributes }: FormProps,
  ref: ForwardedRef<HTMLFormElement | null>,
): ReactNode {
  const [store, adapter] = partsOf(form);
  const element = useRef<HTMLFormElement>(null);
  const { changes, fields } = store;
  const isSubmitting = useSyncExternalStore(changes.subscribe, store.isSubmitting, store.isSubmitting);
  const [html, action] = [htmlOf(store), own ?? store.options().action];
  const posts = isPosted(store.options(), action);
  useImperativeHandle<HTMLFormElement | null, HTMLFormElement | null>(ref, () => element.current);
  useCommitEffect(() => void formActions.set(store, own));
  useCommitEffect(() => {
    const given = element.current ?? undefined;
    // Whoever makes a `FormData` of the form gets all of it: React, a router or the app.
    function complete({ formData }: FormDataEvent): void {
      if (!posts) return;
      formData.set(NOTES, JSON.stringify({ locale: store.language.locales().spelling }));
      store.ready()?.completeEntries(store, formData);
    }
    given?.addEventListener('formdata', complete);
    fields.setFormElement(given);
    return () => {
      given?.removeEventListener('formdata', complete);
      fields.setFormElement(undefined);
    };
  }, [store, posts]);

  function submit(event: FormEvent): void {
    // React also hands up the events of a form inside a portal.
    if (event.target !== event.currentTarget) return;
    // A button with an action of its own is React's or the browser's to follow.
    const { submitter } = Object(event.nativeEvent);
    if (posts && submitter?.hasAttribute('formaction')) {
      store.reread([]);
      if (store.ready()) return;
      event.preventDefault();
      // A form does not submit while it is handling a submit.
      store.getReady().then((ready) => ready && setTimeout(() => element.current?.requestSubmit(submitter)));
      return;
    }
    const done = form.submit(event);
    // `useFormStatus` is pending for as long as a transition that the event has started.
    const { onSubmit, action: isActionForm } = store.options();
    if (typeof action === 'function' && (!onSubmit || isActionForm)) startTransition(() => done);
  }

  return (
    <form
      noValidate
      // Before the page is hydrated, a GET would put every value, passwords too, in the address.
      method={typeof action === 'function' ? undefined : 'post'}
      // Else a post with no script has only the names of its files.
      encType={typeof action !== 'function' && 'result' in store.options() ? 'multipart/form-data' : undefined}
      {...attributes}
      // React 18 takes no function, and React 19's type wants one that returns nothing.
      action={typeof action === 'function' && version.startsWith('18') ? undefined : (action as string | undefined)}
      ref={element}
      data-formglot={html?.id ?? ''}
      data-untranslated={html?.isUntranslated ? '' : undefined}
      data-submitting={isSubmitting ? '' : undefined}
      onSubmit={submit}
      onReset={(event) => {
        attributes.onReset?.(event);
        if (event.defaultPrevented || event.target !== event.currentTarget) return;
        // The browser would empty the inputs, since their defaults are the form's and not in the markup.
        event.preventDefault();
        adapter.rhf.reset();
      }}
      onKeyDownCapture={(event) => {
        if (event.key === 'Enter' && event.keyCode === IME_KEY && !event.nativeEvent.isComposing)
          event.preventDefault();
        attributes.onKeyDownCapture?.(event);
      }}
    >
      <Summary store={store} isFallback />
      {html ? (
        <ServerForm store={store} adapter={adapter} html={html} isPosted={posts}>
          {children}
        </ServerForm>
      ) : (
        children
      )}
    </form>
  );
}

/**
 * Renders a `<form>` that validates with the schema before it submits. If it has no `ErrorSummary`, it lists the
 * problems that no field shows.
 *
 * @example
 * <Form form={form}>
 *   <Field form={form} name="email" label="Email" />
 *   <button type="submit">Send</button>
 * </Form>
 */
export const Form: (props: FormProps & RefAttributes<HTMLFormElement | null>) => ReactNode =
  /* @__PURE__ */ forwardRef(FormElement);
