// The way that a submit takes when it is not `onSubmit`'s to send.
import { FormglotError } from '@formglot/schema';
import { startTransition } from 'react';
import { completeEntries, toFormData } from '../html/write-notes.ts';
import { formActions } from '../state/form-actions.ts';
import { NO_ANSWER } from '../state/late-answer.ts';
import type { Store } from '../state/store.ts';
import type { SubmitRoute } from '../state/submission.ts';

/** A download or a stopped navigation leaves the page as it is, and tells it nothing. In milliseconds. */
const POST_WAIT = 10_000;

/** Has the browser post the form, as it would with no script. */
function post(store: Store, submitter: HTMLElement | undefined): Promise<unknown> {
  const form = store.fields.formElement();
  if (!form) throw new FormglotError('invalid_option', 'A form needs `onSubmit`, or a <form> to post');
  const { name, value } = Object(submitter);
  const complete = ({ formData }: FormDataEvent) => {
    if (name) formData.append(name, value);
    completeEntries(store, formData);
  };
  form.addEventListener('formdata', complete, { once: true });
  // An input that is named `submit` hides the method.
  HTMLFormElement.prototype.submit.call(form);
  return new Promise((resolve) => {
    addEventListener('pageshow', () => resolve(NO_ANSWER), { once: true });
    setTimeout(resolve, POST_WAIT, NO_ANSWER);
  });
}

export function routeOf(
  store: Store,
  submitter: SubmitRoute['submitter'],
  afterTransitions: () => Promise<void>,
): SubmitRoute {
  const formData = () => toFormData(store, submitter);
  return {
    formData,
    submitter,
    isUnchecked: !!(submitter?.formNoValidate && store.options().onSubmitUnchecked),
    afterTransitions,
    callAction() {
      const action = formActions.get(store) ?? store.options().action;
      if (typeof action !== 'function') return post(store, submitter);
      let returned: unknown;
      // The callback returns nothing, or React would also report a rejection as uncaught.
      startTransition(() => {
        returned = action(formData());
      });
      return returned;
    },
  };
}
