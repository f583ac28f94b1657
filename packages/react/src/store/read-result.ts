import { headerOf } from '@formglot/http/any-response.ts';
import { toFailedRequest } from '@formglot/http/client/failed-request.ts';
import {
  type Doubt,
  type Judgement,
  judgeFailure,
  judgeResult,
  nextRedirectOf,
} from '@formglot/http/client/judge-result.ts';
import { NotSavedError } from '@formglot/http/client/not-saved-error.ts';
import { statusProblem } from '@formglot/http/status-problem.ts';
import { type Problem, problem } from '@formglot/schema/problem.ts';
import { passwordsOf } from './passwords.ts';
import type { Store } from './store.ts';

/** One call of `onSubmit`. */
interface Call {
  /** What it returned or threw. */
  readonly result: unknown;
  readonly wasThrown: boolean;
  /** The output that it was given, and the form's values at that time. */
  readonly sent: unknown;
  readonly values: unknown;
  readonly signal: AbortSignal;
}

/** Why it failed, or what `onSuccess` gets. */
type Ending = { readonly problems: readonly Problem[] } | { readonly result: unknown };

const DOUBTS: Readonly<Record<Doubt, string>> = {
  opaque: 'a no-cors response, whose status cannot be read',
  signIn: 'a redirect to the sign-in page, as after a sign-up, but also after a session has expired',
  redirect: 'a redirect, with which some backends refuse a request',
  page: 'a page, with which some backends refuse a request',
  record: 'what looks like a saved record, but has an error or a failed status in it',
  false: 'false',
};

/** Next.js follows an action's redirect by itself. One that was thrown in the browser it expects as an uncaught error. */
function passOnRedirect(error: unknown): void {
  if (nextRedirectOf(error) === undefined || Object(error).handled || !('next' in globalThis)) return;
  dispatchEvent(new ErrorEvent('error', { error }));
}

async function judge(store: Store, { result, wasThrown, sent, values }: Call): Promise<[Judgement, unknown]> {
  const submission = { sent, hasPassword: passwordsOf(store, values).length > 0 };
  const isAnswer = !wasThrown || result instanceof NotSavedError;
  const answer = result instanceof NotSavedError ? result.response : isAnswer ? result : undefined;
  const isSuccess = isAnswer ? await store.options.isSuccess?.(answer) : undefined;
  if (isSuccess) return [{ kind: 'saved' }, answer];
  const judged = await judgeResult(result, wasThrown, submission);
  return [isSuccess === false && judged.kind === 'saved' ? judgeFailure(result, false, submission) : judged, answer];
}

/** What a call of `onSubmit` comes to. */
export async function readResult(store: Store, call: Call): Promise<Ending> {
  const [judged, result] = await judge(store, call);
  if (call.wasThrown) passOnRedirect(call.result);
  if (judged.kind === 'problems') return judged;
  if (judged.kind === 'saved') {
    if (process.env.NODE_ENV !== 'production' && judged.doubt) {
      console.warn(
        `formglot: onSubmit ended with ${DOUBTS[judged.doubt]}. It counts as a success. Set isSuccess to decide.`,
      );
    }
    return { result };
  }
  if (judged.kind === 'exception') {
    const isAbort = (layer: unknown) => /Abort|Cancel/.test(Object(layer).name);
    if (!(call.signal.aborted && toFailedRequest(judged.error).layers.some(isAbort))) store.reportError(judged.error);
    return { problems: [problem([], 'unexpected_error')] };
  }
  const { request } = judged;
  // The readers are most of the toolkit's weight, and a form whose requests succeed never needs them.
  const readers = await import('./read-refusal.ts').catch(() => undefined);
  const byStatus = statusProblem(request.status ?? 422, headerOf(request.response, 'retry-after'));
  return { problems: readers ? await readers.readRefusal(store, request, call.values) : [byStatus] };
}
