'use client';
import type { ActionResult } from '@formglot/http';
import type { Schema } from '@formglot/schema';
import React, { useState } from 'react';
import type * as v from 'valibot';
import type { ValidatedFormOptions } from '../state/options.ts';
import type { ValidatedForm } from './form-handle.ts';
import { useValidatedForm } from './use-validated-form.ts';

/** Options of `useActionForm`: those of `useValidatedForm`, with a server action in place of `onSubmit`. */
export interface ActionFormOptions<TSchema extends Schema, TResult extends ActionResult>
  extends Omit<ValidatedFormOptions<TSchema, Promise<TResult>>, 'onSubmit' | 'action' | 'result'> {
  /** A server action that `formAction` has made. */
  readonly action: (previous: unknown, formData: FormData) => Promise<TResult>;
}

/** Only React 19 has `useActionState`. With 18 there is no post before hydration whose result it could hold. */
const useActionState: typeof React.useActionState | undefined = Reflect.get(React, 'useActionState');

/**
 * Creates a form that submits to a server action made by `formAction`, and returns it with the action's last result.
 * Under React 19 the form also works before, or without, JavaScript.
 *
 * @example
 * const [form, result] = useActionForm({ schema: SignUp, action: signUp });
 */
export function useActionForm<TSchema extends Schema, TResult extends ActionResult>({
  action,
  ...options
}: ActionFormOptions<TSchema, TResult>): [
  form: ValidatedForm<v.InferInput<TSchema>, v.InferOutput<TSchema>>,
  result: TResult | undefined,
] {
  // React's server never finishes the answer to a post whose action is bound anew in each render. It cannot post a plain function.
  const isBoundHere = `${action}`.includes('[native code]');
  if (process.env.NODE_ENV !== 'production' && isBoundHere && typeof window === 'undefined')
    console.warn(
      'formglot: this action is bound in a client component, so it needs JavaScript. Bind it in a server component.',
    );
  const postable: typeof action = isBoundHere ? (...args) => action(...args) : action;
  const [posted, dispatch] = useActionState?.<ActionResult | undefined, FormData>(postable, undefined) ?? [];
  const [latest, setLatest] = useState<{ readonly result?: TResult }>();
  const form = useValidatedForm<TSchema, Promise<TResult>>({
    ...options,
    result: posted,
    action: dispatch,
    // Through `dispatch`, a request that fails would reach an error boundary, and take the form along.
    async onSubmit(_, { formData }) {
      setLatest({});
      const result = await action(undefined, formData());
      setLatest({ result });
      return result;
    },
  });
  return [form, latest ? latest.result : (posted as TResult | undefined)];
}
