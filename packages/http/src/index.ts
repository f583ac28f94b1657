export type { ActionResult } from './action-result.ts';
export type { AnyResponse } from './any-response.ts';
export type { ErrorEntry } from './backends/formglot.ts';
export type { RawError, Reader, ReaderContext } from './backends/reader.ts';
export type { Names } from './paths/create-renamer.ts';
export type { RawPath } from './paths/to-segments.ts';
export { type ReadErrorsOptions, type ReadOptions, readErrors } from './read-errors.ts';
export { readResponse } from './read-response.ts';
export { type ActionContext, type FormAction, type FormActionOptions, formAction } from './server/form-action.ts';
export type { FastApiErrors } from './server/formats/fastapi-errors.ts';
export type { FlatErrors } from './server/formats/flat-errors.ts';
export type { ProblemDetails } from './server/formats/problem-details.ts';
export { negotiateLocale } from './server/negotiate-locale.ts';
export { type ProblemResponseOptions, problemResponse } from './server/problem-response.ts';
export {
  type StandardIssue,
  type StandardSchema,
  type StandardSchemaOptions,
  toStandardSchema,
} from './server/to-standard-schema.ts';
export { type RequestResult, type ValidateRequestOptions, validateRequest } from './server/validate-request.ts';
