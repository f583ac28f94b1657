// All that a form's first paint does not need is reached from here, and so is one chunk of its own in an app's build.

import { problem } from '@formglot/schema';
import { watchPointer } from '../dom/watch-pointer.ts';
import type { TakenRecord } from '../flows/first-record.ts';
import { followRecord } from '../flows/record.ts';
import { completeEntries, writeNotes } from '../html/write-notes.ts';
import { findNameless, markMessage } from '../inputs/app-messages.ts';
import { followOffer } from '../inputs/offered-choices.ts';
import { findUnnoticed } from '../inputs/unnoticed-changes.ts';
import type { Adapter } from '../rhf/adapter.ts';
import { connectErrors, type Errors } from '../rhf/errors.ts';
import { updateValidity } from '../rhf/internal-state.ts';
import { addChecks, type Checks } from '../state/checks.ts';
import { fieldMessages } from '../state/field-messages.ts';
import type { Store } from '../state/store.ts';
import type { SubmitRoute } from '../state/submission.ts';
import { translatorOf } from '../state/translator-of.ts';
import { writeReading } from '../text/reading.ts';
import { renderMessage, renderStatus } from './field-notes.tsx';
import { ProblemList } from './problem-list.tsx';
import { routeOf } from './submit-route.ts';

export { sendTo } from '@formglot/http/internal.ts';

/** A store whose late code has come. The code of the first paint reaches that code only through this. */
export interface ReadyStore extends Store, Checks {
  readonly errors: Errors;
  /** `clean` are the clean values at the time of the click, which may be some time ago. */
  readonly submit: (
    submitter: SubmitRoute['submitter'],
    afterTransitions: () => Promise<void>,
    clean: unknown,
  ) => Promise<void>;
  /** Follows the `values` option. */
  readonly followRecord: () => void;
  readonly completeEntries: typeof completeEntries;
  readonly fieldMessages: typeof fieldMessages;
  readonly findNameless: typeof findNameless;
  readonly findUnnoticed: typeof findUnnoticed;
  readonly followOffer: typeof followOffer;
  readonly markMessage: typeof markMessage;
  readonly ProblemList: typeof ProblemList;
  readonly renderMessage: typeof renderMessage;
  readonly renderStatus: typeof renderStatus;
  readonly writeNotes: typeof writeNotes;
  readonly writeReading: typeof writeReading;
}

const REFUSED = Symbol();

export function makeReady(given: Store, adapter: Adapter, taken: TakenRecord): ReadyStore {
  translatorOf(given.language.words());
  watchPointer();
  const store = addChecks(given, () => updateValidity(adapter.own.control));
  const submit: ReadyStore['submit'] = async (submitter, afterTransitions, clean) => {
    // A record, a draft or a reset has come in while the submit waited. Nobody has asked to send those values.
    if (clean !== store.values.clean()) {
      if (process.env.NODE_ENV !== 'production')
        console.warn('formglot: a submit is refused, since the form got other values while it waited for its code.');
      return store.submission.setProblems([problem([], 'unexpected_error')]);
    }
    await store.submission.submit(routeOf(store, submitter, afterTransitions), (send) =>
      // Throwing is the only way to tell react-hook-form that a submit was not successful.
      adapter.rhf
        .handleSubmit(async (value) => (await send(value)) || Promise.reject(REFUSED))()
        .catch((error) => error === REFUSED || Promise.reject(error)),
    );
  };
  return Object.assign(store, {
    errors: connectErrors(store, adapter.own),
    submit,
    followRecord: followRecord(store, adapter, taken),
    ...{ completeEntries, fieldMessages, findNameless, findUnnoticed, followOffer, markMessage },
    ...{ ProblemList, renderMessage, renderStatus, writeNotes, writeReading },
  });
}
