// What the other packages use beyond `index.ts`. Users cannot import it.
export { headerOf } from './any-response.ts';
export { type FailedRequest, toFailedRequest } from './client/failed-request.ts';
export { type Doubt, type Judgement, judgeRefused, judgeResult, nextRedirectOf } from './client/judge-result.ts';
export { NotSavedError } from './client/not-saved-error.ts';
export { readFailure } from './client/read-failure.ts';
export { type SendContext, type Sender, type SentResponse, sendTo, type WholeRequest } from './client/send-to.ts';
export { passwordsIn, withoutPasswords } from './passwords.ts';
export { statusProblem } from './status-problem.ts';
