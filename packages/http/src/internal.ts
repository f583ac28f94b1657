// What the other packages use beyond `index.ts`. Users cannot import it.
export type { TypedValues } from './action-result.ts';
export { headerOf } from './any-response.ts';
export { type FailedRequest, toFailedRequest } from './client/failed-request.ts';
export { type Doubt, type Judgement, judgeRefused, judgeResult, nextRedirectOf } from './client/judge-result.ts';
export { isSignInAddress } from './client/landing.ts';
export { NotSavedError } from './client/not-saved-error.ts';
export { readFailure } from './client/read-failure.ts';
export {
  type AnyValue,
  type PerSubmit,
  type SendContext,
  type Sender,
  type SendInit,
  type SentResponse,
  sendTo,
  type WholeRequest,
} from './client/send-to.ts';
export { entryNameOf, type FormNotes, NOTES, type RowEdit } from './form-notes.ts';
export { passwordsIn, withoutPasswords } from './passwords.ts';
export { isSecret, SECRET_AUTOCOMPLETE } from './secrets.ts';
export { statusProblem } from './status-problem.ts';
