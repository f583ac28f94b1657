import {
  type Doubt,
  headerOf,
  type Judgement,
  judgeRefused,
  judgeResult,
  NotSavedError,
  nextRedirectOf,
  statusProblem,
  toFailedRequest,
} from '@formglot/http/internal.ts';
import { type Problem, problem } from '@formglot/schema';
import type { ReadyStore } from '../late/ready-store.ts';
import { finishOutput } from './changed.ts';
import { answerOf, NO_ANSWER } from './late-answer.ts';
import { passwordsOf } from './passwords.ts';
import type { SubmitRoute } from './submission.ts';

/** Why it failed, or what `onSuccess` gets. */
export type Answer =
  { readonly problems: readonly Problem[] } | { readonly result: unknown; readonly doubt?: Doubt | undefined };

const DOUBTS: Readonly<Record<Doubt, string>> = {
  opaque: 'a no-cors response, whose status cannot be read',
  signIn: 'a redirect to the sign-in page, as after a sign-up, but also after a session has expired',
  redirect: 'a redirect, with which some backends refuse a request',
  page: 'a page, with which some backends refuse a request',
  record: 'what looks like a saved record, but has an error or a failed status in it',
  sentence: 'a good status, but a sentence that tells of a failure',
  unread: 'a request whose answer was not waited for',
  false: 'false',
};

/** Next.js follows an action's redirect by itself. One that was thrown in the browser it expects as an uncaught error. */
function passOnRedirect(error: unknown): void {
  if (nextRedirectOf(error) === undefined || Object(error).handled || !('next' in globalThis)) return;
  dispatchEvent(new ErrorEvent('error', { error }));
}

/** Calls `onSubmit`, and judges what it gives. `isSuccess` is asked once: by `sendTo`, else about what was returned. */
async function judgeCall(
  store: ReadyStore,
  given: unknown,
  values: unknown,
  signal: AbortSignal,
  { formData, submitter, isUnchecked, callAction, afterTransitions }: SubmitRoute,
): Promise<[Judgement, unknown]> {
  const { onSubmit, onSubmitUnchecked, schema, values: record } = store.options();
  const {
    output: sent,
    changed,
    problems,
  } = isUnchecked ? { output: given, changed: undefined, problems: [] } : finishOutput(store, given, values);
  if (problems?.length) return [{ kind: 'problems', problems }, undefined];
  const verdicts = new Map<unknown, boolean | undefined>();
  const isSuccess = async (answer: unknown) => {
    const verdict = await store.options().isSuccess?.(answer);
    return verdicts.set(answer, verdict === undefined ? verdict : !!verdict).get(answer);
  };
  const submission = { sent, record, hasPassword: passwordsOf(store.fields, values).length > 0 };
  let result: unknown;
  try {
    const context = {
      signal,
      locale: store.language.locales().language,
      schema,
      record,
      isSuccess,
      formData,
      submitter,
    };
    const withChanged = {
      ...context,
      get changed() {
        return changed?.();
      },
    };
    const call = () =>
      isUnchecked ? onSubmitUnchecked?.(sent, context) : onSubmit ? onSubmit(sent, withChanged) : callAction();
    result = await answerOf(store, call, afterTransitions);
    if (result === NO_ANSWER) return [{ kind: 'problems', problems: [] }, undefined];
  } catch (error) {
    passOnRedirect(error);
    const isOverruled = error instanceof NotSavedError && verdicts.get(error.response) === false;
    return [
      await (isOverruled ? judgeRefused(error.response, submission) : judgeResult(error, true, submission)),
      undefined,
    ];
  }
  const verdict = verdicts.size ? verdicts.get(result) : await isSuccess(result);
  if (verdict) return [{ kind: 'saved' }, result];
  return [
    await (verdict === false ? judgeRefused(result, submission) : judgeResult(result, false, submission)),
    result,
  ];
}

/** Sends the schema's output, or the values unchecked. `values` are the form's at that time. */
export async function callOnSubmit(
  store: ReadyStore,
  sent: unknown,
  values: unknown,
  signal: AbortSignal,
  route: SubmitRoute,
): Promise<Answer> {
  const [judged, result] = await judgeCall(store, sent, values, signal, route);
  if (judged.kind === 'problems') return judged;
  if (judged.kind === 'saved') {
    if (process.env.NODE_ENV !== 'production' && judged.doubt) {
      console.warn(
        `formglot: onSubmit ended with ${DOUBTS[judged.doubt]}. It counts as a success. Set isSuccess to decide.`,
      );
    }
    return { result, doubt: judged.doubt };
  }
  if (judged.kind === 'exception') {
    const isAbort = (layer: unknown) => /Abort|Cancel/.test(Object(layer).name);
    if (!(signal.aborted && toFailedRequest(judged.error).layers.some(isAbort))) store.reportError(judged.error);
    return { problems: [problem([], 'unexpected_error')] };
  }
  const { request } = judged;
  // The readers are most of the toolkit's weight, and a form whose requests succeed never needs them.
  const readers = await import('./read-refusal.ts').catch(() => undefined);
  const byStatus = statusProblem(request.status ?? 422, headerOf(request.response, 'retry-after'));
  return { problems: readers ? await readers.readRefusal(store, request, values) : [byStatus] };
}
