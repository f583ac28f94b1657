import type { ActionResult, Reader } from '@formglot/http';
import type { Messages, Translator } from '@formglot/messages';
import type { FieldName, Limits, Problem, Schema } from '@formglot/schema';
import type { DefaultValues, Mode } from 'react-hook-form';
import type * as v from 'valibot';
import type { Changed } from './changed.ts';
import type { Notifier } from './notifier.ts';

/**
 * The second argument of `onSubmit`, with what is needed to send the request. Pass it on when you call `sendTo`'s
 * function yourself.
 */
export interface SubmitContext {
  /** Aborts when the form unmounts, but not when Suspense or Activity hides it. */
  readonly signal: AbortSignal;
  /** The form's language, for an `Accept-Language` header. */
  readonly locale: string;
  /** The form's schema, from which `sendTo` takes the wire names. */
  readonly schema?: Schema;
  /** Asks the form's `isSuccess`, as `sendTo` does of its response. */
  readonly isSuccess?: (result: unknown) => Promise<boolean | undefined>;
}

type OnSubmit<TSchema extends Schema, TResult, TContext = unknown> = (
  value: v.InferOutput<TSchema>,
  context: SubmitContext & TContext,
) => TResult;

interface ButtonContext {
  /** The button that was used. A call of `form.submit()` has none. */
  readonly submitter: HTMLButtonElement | HTMLInputElement | undefined;
  /** The form's entries, for an action that `formAction` has made. */
  readonly formData: () => FormData;
}

interface OutputContext<TOutput> extends ButtonContext {
  /** The part of the value that differs from the record, or from what was last saved. What was cleared is `null`. */
  readonly changed: Changed<TOutput>;
}

/** A function that takes the form's entries, or an address. */
export type ActionProp = string | ((formData: FormData) => unknown);

/** An input of which any part may be absent or `null`, as in a database. */
type RecordOf<TInput> = TInput extends Blob | Date
  ? TInput
  : TInput extends readonly (infer TItem)[]
    ? readonly RecordOf<TItem>[]
    : TInput extends object
      ? { readonly [TKey in keyof TInput]?: RecordOf<TInput[TKey]> | null | undefined }
      : TInput;

/**
 * Options of `useValidatedForm`. Only `schema` is required; most forms also give `onSubmit`. Values in wire format are
 * as a backend has them, with dot decimals and ISO dates.
 */
export interface ValidatedFormOptions<TSchema extends Schema = Schema, TResult = unknown> {
  /** Any valibot schema. Define it outside the component, since a new one is validated from scratch. */
  readonly schema: TSchema;
  /** In wire format. They are read once; for a record that comes later, there is `values`. */
  readonly defaultValues?: NoInfer<DefaultValues<v.InferInput<TSchema>>> | undefined;
  /** The record to edit, in wire format. It may arrive late or change: untouched fields follow it, and edits stay. */
  readonly values?: NoInfer<RecordOf<v.InferInput<TSchema>>> | null | undefined;
  /** When a field first shows its problems: by default at submit. After a failed submit they follow the typing. */
  readonly mode?: Mode | undefined;
  /**
   * Gets the schema's output. Use `sendTo`, or return what your client gives: a failure is told by its shape. A list of
   * problems, or an object with `problems`, is a failure too. Without it, the form's `action` is called.
   */
  readonly onSubmit?: OnSubmit<TSchema, TResult, OutputContext<v.InferOutput<TSchema>>> | undefined;
  /** For a button with `formNoValidate`. It gets the values in wire format, unchecked, and is judged as `onSubmit` is. */
  readonly onSubmitUnchecked?:
    | ((values: NoInfer<RecordOf<v.InferInput<TSchema>>>, context: SubmitContext & ButtonContext) => unknown)
    | undefined;
  /** For a `Form` that has no `action` of its own. */
  readonly action?: ActionProp | undefined;
  /** Decides whether what `onSubmit` returned, or the response of `sendTo`, is a success. `undefined` leaves it to the form. */
  readonly isSuccess?: ((result: Awaited<TResult>) => boolean | undefined | Promise<boolean | undefined>) | undefined;
  /** Gets what `onSubmit` returned, when it did not fail. */
  readonly onSuccess?: ((result: Awaited<TResult>) => void) | undefined;
  /** Gets an exception from a check, or from `onSubmit` if it is no failed request. Without it, it is reported as uncaught. */
  readonly onError?: ((error: unknown) => void) | undefined;
  /** Problems from outside, such as a server action's. Each new list is shown as a server's answer is. */
  readonly problems?: readonly Problem[] | undefined;
  /** The last result of a `formAction`. A submit waits for the next, and a form that starts with one shows what was typed. */
  readonly result?: ActionResult | null | undefined;
  /** Shows a toast after a submit, as `sonnerNotifier` does. By default there are no toasts. */
  readonly notify?: Notifier | undefined;
  /** The toast after a success. `false` shows none. */
  readonly successMessage?: string | false | undefined;
  /** By code, for every field of this form. */
  readonly messages?: Messages | undefined;
  /** A backend's names for this form's fields, where they differ by more than case, `_` and `-`. */
  readonly names?: Readonly<Record<string, NoInfer<FieldName<v.InferInput<TSchema>>> | (string & {})>> | undefined;
  /** Readers for the app's own error bodies. They are tried before the built-in ones. */
  readonly readers?: readonly Reader[] | undefined;
  /** The locale of the inputs and the messages. It wins over the app's i18next instance and `<html lang>`. */
  readonly locale?: string | undefined;
  /** For your own catalogs. By default, the shipped ones and the i18next instance's are used. */
  readonly translator?: Translator | undefined;
  /** Bounds on the size of the values, in place of the default ones. */
  readonly limits?: Partial<Limits> | undefined;
}

/** `ValidatedFormOptions` with `onSubmit` required, for a wrapper that calls `onSubmit` itself. */
export interface FormOptions<TSchema extends Schema = Schema, TResult = unknown>
  extends ValidatedFormOptions<TSchema, TResult> {
  readonly onSubmit: OnSubmit<TSchema, TResult>;
}

/** The problems that the app has handed in. */
export function problemsOf({ problems, result }: ValidatedFormOptions): readonly Problem[] | undefined {
  return problems?.length ? problems : (result?.problems ?? problems);
}

/** Whether the form's entries go to an action, and not only its output to `onSubmit`. */
export function isPosted(options: ValidatedFormOptions, action: ActionProp | undefined): boolean {
  return !options.onSubmit || 'result' in options || typeof action === 'function';
}
