import type { Problem } from '@formglot/schema';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import type { Store } from './store/store.ts';

/** What fields and components need of a form. `TInput` types their names. */
export interface FormHandle<TInput = unknown> {
  /** Not public. */
  readonly '~store': Store;
  readonly '~input'?: TInput;
  /** Validates and submits. `Form` calls it; so can one's own `<form onSubmit>`. It never rejects. */
  readonly submit: (event?: { preventDefault: () => void }) => Promise<void>;
  /** Shows problems from outside as a server's answer is shown, in place of the last ones. */
  readonly setProblems: (problems: readonly Problem[]) => void;
}

/** The same object for the life of the form. */
export interface ValidatedForm<TInput = unknown, TOutput = unknown> extends FormHandle<TInput> {
  /** The react-hook-form object. Its values are in wire format. */
  readonly rhf: UseFormReturn<TInput extends FieldValues ? TInput : FieldValues, unknown, TOutput>;
}
