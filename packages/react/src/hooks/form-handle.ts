import { FormglotError, type Problem } from '@formglot/schema';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { Adapter } from '../rhf/adapter.ts';
import type { Store } from '../state/store.ts';

/** A method's parameter is compared both ways: a field for a `string` fits `f.text()`, which takes more, and a choice. */
interface Holds<TValue> {
  holds(value: TValue): void;
}

type FieldsOf<TGroup> = { readonly [TKey in keyof TGroup]-?: PartOf<NonNullable<TGroup[TKey]>> };

type PartOf<TPart> = [TPart] extends [readonly (infer TItem)[]]
  ? readonly PartOf<NonNullable<TItem>>[]
  : [TPart] extends [Record<string, unknown>]
    ? FieldsOf<TPart>
    : Holds<TPart>;

/**
 * The type for a component's `form` prop. It accepts any form that has at least the fields of `TInput`.
 *
 * @example
 * function Email({ form }: { form: FormHandle<{ email: string }> }) {
 *   return <Field form={form} name="email" label="Email" />;
 * }
 */
export interface FormHandle<TInput = unknown> {
  /** Only a type, from which `TInput` is inferred. */
  readonly '~input'?: TInput | NonNullable<unknown>;
  /** Only a type, which says what forms fit. */
  readonly '~fits'?: NoInfer<TInput | FieldsOf<TInput>>;
  /** Validates and submits. `Form` calls it; so can one's own `<form onSubmit>`. It never rejects. */
  readonly submit: (event?: { preventDefault: () => void }) => Promise<void>;
  /** Shows problems of your own as if a server had sent them. They replace the last ones from outside. */
  readonly setProblems: (problems: readonly Problem[]) => void;
}

/**
 * The form that `useValidatedForm` returns, to pass to components and hooks. It stays the same object across renders.
 */
export interface ValidatedForm<TInput = unknown, TOutput = unknown> extends FormHandle<TInput> {
  readonly '~fits'?: NoInfer<TInput & FieldsOf<TInput>>;
  /** react-hook-form's methods and state. Its values are in wire format. */
  readonly rhf: UseFormReturn<TInput extends FieldValues ? TInput : FieldValues, unknown, TOutput>;
}

/** What a form has beyond its type. */
export interface FormParts {
  readonly '~store': Store;
  readonly '~adapter': Adapter;
  /** Follows the `values` option. */
  readonly '~follow': () => void;
}

export function partsOf(form: FormHandle): [Store, Adapter] {
  const { '~store': store, '~adapter': adapter }: Partial<FormParts> = Object(form);
  if (store && adapter) return [store, adapter];
  throw new FormglotError('invalid_option', '`form` must be what useValidatedForm has returned');
}
