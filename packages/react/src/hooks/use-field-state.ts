import type { Problem } from '@formglot/schema';
import { type Inspection, isSame, kindOf, mayBeAbsent, spell } from '@formglot/schema/internal.ts';
import { useId } from 'react';
import { htmlOf, noteRendered } from '../html/server-html.ts';
import type { FieldError, FieldMessages } from '../state/field-messages.ts';
import type { NamingOptions } from '../state/fields.ts';
import type { Store } from '../state/store.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { type Subscription, useSubscription } from './use-subscription.ts';

const NO_PROBLEMS: readonly Problem[] = [];
const NO_MESSAGES: FieldMessages = { errors: [] };

interface ErrorProps {
  readonly id: string;
  readonly 'data-error-for'?: string;
  readonly 'data-error-code'?: string;
  /** For a message that is in English, for want of a catalog. */
  readonly lang?: string | undefined;
  readonly dir?: 'ltr' | undefined;
}

/** What a field has to show, as `useField` and `useControlledField` return it: its label, messages and hints. */
export interface FieldState {
  /** A unique id for the input, and for its label's `htmlFor`. */
  readonly id: string;
  /** The `label` option, else the catalog's label, the schema's title or the field's key made readable. */
  readonly label: string;
  /** The messages of all `errors` as one text, or `undefined` if there are none to show. */
  readonly message: string | undefined;
  /** Its own problems, then those of fields below it that are not on screen. */
  readonly errors: readonly FieldError[];
  /** For the element that shows `message`. */
  readonly errorProps: ErrorProps;
  /** An async check is waiting for its answer. */
  readonly isPending: boolean;
  /** For a date that is typed as text: "For example, 31/12/2030". */
  readonly formatHint: string | undefined;
  /** How a date or a number with two possible readings was read, once the person has left it: "3 April 2026". */
  readonly reading: string | undefined;
  /** For the element that shows `reading`. */
  readonly readingProps: { readonly id: string; readonly 'data-part': 'reading' };
}

/** A place where a name's problems are shown. `type` is that of its input. */
export function useFieldState(
  store: Store,
  name: string,
  { label, messages, type = 'text' }: NamingOptions & { readonly type?: string | undefined },
): [Subscription, FieldState, Inspection | undefined] {
  const id = (htmlOf(store)?.id ?? '') + useId();
  const field = useSubscription(store, name, true);
  const { language, values } = field.shown;
  const ready = field.shown.ready();
  const naming = { label, messages };
  if (field.isHydrating) noteRendered(store, field.name, { id, naming });
  const problems = ready?.visibleProblems.at(field.name) ?? NO_PROBLEMS;
  useCommitEffect(() => {
    if (field.naming && !isSame(naming, field.naming)) store.fieldsChanged();
    field.naming = naming;
    // Its problems may have changed between this render and its first chance to be told.
    if (!isSame(problems, store.ready()?.visibleProblems.at(field.name) ?? NO_PROBLEMS)) field.render();
  });

  const { errors, message, writing } =
    ready && problems.length ? ready.fieldMessages(ready, field.name, problems, naming) : NO_MESSAGES;
  const found = store.schemaAt(field.path);
  const { spelling } = language.locales();
  const example = found?.core.field?.example && spell(found.core.field.example(found), found, type, spelling);
  const code = errors[0]?.problem.code;
  const state: FieldState = {
    id,
    label: label ?? language.label(field.path, found?.title),
    message,
    errors,
    errorProps: { id: `${id}error`, ...(code && { 'data-error-for': name, 'data-error-code': code }), ...writing },
    isPending: !!ready?.visibleProblems.isPending(field.name),
    formatHint: example && language.text('ui_example', { example }),
    reading: values.typedAt(field.name)?.showsReading
      ? ready?.writeReading(values.peek(field.path), found, spelling)
      : undefined,
    readingProps: { id: `${id}reading`, 'data-part': 'reading' },
  };
  return [field, state, found];
}

export interface AriaProps {
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-required': true | undefined;
  readonly 'aria-busy': true | undefined;
}

/** For `aria-describedby`. */
export function joinIds(...ids: unknown[]): string | undefined {
  return ids.filter(Boolean).join(' ') || undefined;
}

export function ariaProps(state: FieldState, found: Inspection | undefined): AriaProps {
  const { message, errorProps, isPending, reading, readingProps } = state;
  // An unticked box and an empty list are values.
  const isRequired = !!found && !mayBeAbsent(found) && !/^(boolean|array)$/.test(kindOf(found));
  return {
    'aria-invalid': !!message,
    'aria-describedby': joinIds(message && errorProps.id, reading && readingProps.id),
    'aria-required': isRequired || undefined,
    'aria-busy': isPending || undefined,
  };
}
