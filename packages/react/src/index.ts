'use client';
export {
  NotSavedError,
  type SendContext,
  type Sender,
  type SendInit,
  type SentResponse,
  type WholeRequest,
} from '@formglot/http/internal.ts';
export { AutoFields, type AutoFieldsProps } from './auto/auto-fields.tsx';
export type { AutoFieldProps } from './auto/context.ts';
export { type Control, type ControlProps, type Controls, wholeField } from './components/controls.ts';
export { ErrorSummary, type ErrorSummaryProps } from './components/error-summary.tsx';
export { Field } from './components/field.tsx';
export type { FieldProps } from './components/field-props.ts';
export { Form, type FormProps } from './components/form.tsx';
export { Group, type GroupProps } from './components/group.tsx';
export { FormglotProvider, type FormglotProviderProps } from './components/provider.tsx';
export { type DraftOptions, type DraftPlace, type DraftStorage, removeDraft } from './flows/draft.ts';
export type { FormHandle, ValidatedForm } from './hooks/form-handle.ts';
export { sendTo } from './hooks/send-to.ts';
export { type ActionFormOptions, useActionForm } from './hooks/use-action-form.ts';
export {
  type Option,
  type UseControlledFieldOptions,
  type UseControlledFieldResult,
  useControlledField,
} from './hooks/use-controlled-field.ts';
export { type UseDraftResult, useDraft } from './hooks/use-draft.ts';
export { type InputProps, type UseFieldOptions, type UseFieldResult, useField } from './hooks/use-field.ts';
export type { FieldState } from './hooks/use-field-state.ts';
export { type FormActivity, useFormActivity } from './hooks/use-form-activity.ts';
export { useLeaveGuard } from './hooks/use-leave-guard.ts';
export { type ListName, type Row, type RowButtonProps, type UseListResult, useList } from './hooks/use-list.ts';
export { useProblems } from './hooks/use-problems.ts';
export { type UseStepsResult, useSteps } from './hooks/use-steps.ts';
export { useValidatedForm } from './hooks/use-validated-form.ts';
export { useValue } from './hooks/use-value.ts';
export { useWords } from './hooks/use-words.ts';
export { type FormglotResolverOptions, formglotResolver } from './rhf/formglot-resolver.ts';
export type { Changed } from './state/changed.ts';
export type { FieldError } from './state/field-messages.ts';
export type { ShownProblem } from './state/listing.ts';
export type { Notifier, Toast } from './state/notifier.ts';
export type { FormOptions, SubmitContext, ValidatedFormOptions } from './state/options.ts';
