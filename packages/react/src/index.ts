'use client';
export { NotSavedError } from '@formglot/http/client/not-saved-error.ts';
export {
  type SendContext,
  type Sender,
  type SentResponse,
  sendTo,
  type WholeRequest,
} from '@formglot/http/client/send-to.ts';
export { AutoFields, type AutoFieldsProps } from './auto/auto-fields.tsx';
export type { AutoFieldProps } from './auto/context.ts';
export { ErrorSummary, type ErrorSummaryProps } from './error-summary.tsx';
export { Field, type FieldProps, type Option } from './field.tsx';
export { Form, type FormProps } from './form.tsx';
export { type FormglotResolverOptions, formglotResolver } from './formglot-resolver.ts';
export { Group, type GroupProps } from './group.tsx';
export type { Notifier, Toast } from './notifier.ts';
export type { FormOptions, SubmitContext } from './options.ts';
export type { ShownProblem } from './store/listing.ts';
export { type UseControlledFieldResult, useControlledField } from './use-controlled-field.ts';
export { type InputProps, type UseFieldOptions, type UseFieldResult, useField } from './use-field.ts';
export { type FormActivity, useFormActivity } from './use-form-activity.ts';
export { type ListName, type Row, type UseListResult, useList } from './use-list.ts';
export { useProblems } from './use-problems.ts';
export type { FieldError, FieldState } from './use-slot.ts';
export { useValidatedForm } from './use-validated-form.ts';
export { useValue } from './use-value.ts';
export { useWords } from './use-words.ts';
export type { FormHandle, ValidatedForm } from './validated-form.ts';
