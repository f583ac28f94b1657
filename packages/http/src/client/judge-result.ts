// Decides whether a submit was saved. It loads no reader, so a form can word a failure while it is offline.
import { type Problem, problem } from '@formglot/schema';
import { type AnyResponse, headerOf, isResponse } from '../any-response.ts';
import { parseJson } from '../parse-json.ts';
import { responseBody } from '../response-body.ts';
import { connectionProblem } from './connection-problem.ts';
import { type FailedRequest, holdsAnswer, isError, toFailedRequest } from './failed-request.ts';
import { findFailure, saysFailure } from './find-failure.ts';
import { asksForPassword, isPage, isSignInAddress, redirectOf, reportsError } from './landing.ts';

/** A shape that a success and a failure can both have. It counts as a success. */
export type Doubt = 'opaque' | 'signIn' | 'redirect' | 'page' | 'record' | 'sentence' | 'unread' | 'false';

export type Judgement =
  | { readonly kind: 'saved'; readonly doubt?: Doubt | undefined }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] }
  /** The server said why, which takes the readers. */
  | { readonly kind: 'refused'; readonly request: FailedRequest }
  /** It looks like no failed request. */
  | { readonly kind: 'exception'; readonly error: unknown };

export interface SentValue {
  /** The value that was submitted. */
  readonly sent: unknown;
  /** The record that it is an edit of. */
  readonly record?: unknown;
  /** A sign-up ends on the sign-in page when it succeeds. */
  readonly hasPassword?: boolean;
  /** The request asked for data, so a page is no answer to it. */
  readonly wantsData?: boolean;
}

/** Text that is not labelled as JSON may be a stream that the app means to follow. */
const UNLABELLED_WAIT_MS = 1000;

const saved = (doubt?: Doubt): Judgement => ({ kind: 'saved', doubt });
const failed = (code: string): Judgement => ({ kind: 'problems', problems: [problem([], code)] });

function problemsIn(result: unknown): Judgement | undefined {
  const { problems, path } = Object(result);
  const list: unknown = Array.isArray(result) ? result : (problems ?? (Array.isArray(path) && [result]));
  const isProblem = (item: Partial<Problem> | undefined) =>
    typeof item?.code === 'string' && typeof item.field === 'string';
  return Array.isArray(list) && list.length && list.every(isProblem) ? { kind: 'problems', problems: list } : undefined;
}

/** The address in the error with which Next.js's `redirect()` ends an action. */
export function nextRedirectOf(error: unknown): string | undefined {
  const { digest } = Object(error);
  return typeof digest === 'string' ? /^NEXT_REDIRECT(?:;\w*;|$)(.*)/.exec(digest)?.[1] : undefined;
}

/** By where a request has ended. With no address, a page that asks for a password is the sign-in page. */
function judgeLanding(address: string | undefined, page: unknown, submission: SentValue): Judgement | undefined {
  const isSignIn = address === undefined ? asksForPassword(page) : isSignInAddress(address);
  if (isSignIn && !submission.hasPassword) return failed('unauthorized');
  if (reportsError(address ?? '')) return failed('request_refused');
  if (!isSignIn && page === undefined) return undefined;
  return submission.wantsData && page !== undefined ? failed('unconfirmed') : saved(isSignIn ? 'signIn' : 'page');
}

/** `hasGoodStatus` says that the value is the body of a 2xx. Else it may as well be that of a refusal. */
function judgeValue(value: unknown, submission: SentValue, hasGoodStatus = false): Judgement {
  if (isResponse(value)) return saved();
  if (isPage(value)) return judgeLanding(undefined, value, submission) ?? saved();
  const found = findFailure(parseJson(value), submission.sent, submission.record);
  if (found && !found.mayBeRecord) return problemsIn(found.report) ?? judgeFailure(found.report, false, submission);
  if (saysFailure(value)) return hasGoodStatus ? saved('sentence') : judgeFailure(value, false, submission);
  if (typeof Object(value).json === 'function') return saved('unread');
  return saved(found ? 'record' : value === false ? 'false' : undefined);
}

async function judgeResponse(response: AnyResponse, submission: SentValue): Promise<Judgement> {
  const { status, type } = Object(response);
  if (type === 'opaque') return saved('opaque');
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return failed(isSignInAddress(headerOf(response, 'location')) ? 'unauthorized' : 'unconfirmed');
  }
  if (!status) return failed('network_error');
  if (status >= 400 || Object(response).ok === false) return { kind: 'refused', request: toFailedRequest(response) };

  const mediaType = headerOf(response, 'content-type');
  const wait = /\bjson\s*(;|$)/i.test(mediaType) ? undefined : UNLABELLED_WAIT_MS;
  const mayBeReport = !wait || /^(text\/(plain|html)|$)/i.test(mediaType);
  const body = mayBeReport ? parseJson(await responseBody(response, wait)) : undefined;
  const address = redirectOf(response);
  const landed = judgeLanding(address ?? '', isPage(body, response) ? `${body}` : undefined, submission);
  if (landed) return landed;
  // A 301 turns a POST into a GET, which an API answers with its list.
  const isListing = address && [body, Object(body).results].some(Array.isArray) && !Array.isArray(submission.sent);
  const isBroken = !wait && typeof body === 'string' && /^\s*[<{[]/.test(body);
  if (isListing || isBroken)
    return submission.wantsData ? failed('unconfirmed') : saved(isBroken ? 'page' : 'redirect');
  const judged = judgeValue(body, submission, true);
  return judged.kind === 'saved' && address ? saved(judged.doubt ?? 'redirect') : judged;
}

/** What a result comes to that the app has called a failure. */
export async function judgeRefused(result: unknown, submission: SentValue): Promise<Judgement> {
  const judged = await judgeResult(result, false, submission);
  if (judged.kind !== 'saved') return judged;
  const report = isResponse(result) ? parseJson(await responseBody(result)) : result;
  return judgeFailure(isPage(report) ? undefined : report, false, submission);
}

/** What a value that is known to be a failure comes to. */
function judgeFailure(report: unknown, wasThrown: boolean, { sent }: SentValue): Judgement {
  const request = toFailedRequest(report);
  if (request.status) return { kind: 'refused', request };
  const lost = request.layers.map(connectionProblem).find(Boolean);
  if (lost) return { kind: 'problems', problems: [lost] };
  const error = wasThrown ? report : request.layers.find(isError);
  const isException = (wasThrown || error) && !holdsAnswer(error, sent);
  return isException ? { kind: 'exception', error } : { kind: 'refused', request };
}

/** Judges what `onSubmit` returned or threw. Nothing that was thrown is a success, but for a framework's redirect. */
export async function judgeResult(result: unknown, wasThrown: boolean, submission: SentValue): Promise<Judgement> {
  const given = problemsIn(result);
  if (given) return given;
  const address = nextRedirectOf(result);
  if (address !== undefined) return judgeLanding(address, undefined, submission) ?? saved();
  if (Array.isArray(result) && !wasThrown) {
    // What `Promise.all` and `Promise.allSettled` give.
    const responses = result.map((item) => Object(item).value ?? item).filter(isResponse);
    const each = await Promise.all(responses.map((response) => judgeResponse(response, submission)));
    const failure = each.find(({ kind }) => kind !== 'saved');
    if (failure) return failure;
  }

  // Many clients give a value or an error with the response inside. Either of the two can tell of a failure.
  const outer = wasThrown ? judgeFailure(result, true, submission) : judgeValue(result, submission);
  const { response } = toFailedRequest(result);
  const isSettled = outer.kind === 'problems' || (outer.kind === 'refused' && outer.request.status);
  if (!response || isSettled) return outer;
  const hasFailed = outer.kind !== 'saved';
  const inner = await judgeResponse(response, { ...submission, wantsData: submission.wantsData || hasFailed });
  return inner.kind === 'saved' && (hasFailed || outer.doubt) ? outer : inner;
}
