'use client';
import { type Context, createContext } from 'react';
import type { ValidatedFormOptions } from '../state/options.ts';

export type FormDefaults = Pick<ValidatedFormOptions, 'locale' | 'notify' | 'messages' | 'translator'>;

/** What `FormglotProvider` sets for the forms below it. */
export const DefaultsContext: Context<FormDefaults> = /* @__PURE__ */ createContext<FormDefaults>({});

/** What is set in `own` wins, and its messages lie over the others. */
export function withDefaults<TOwn extends FormDefaults>(defaults: FormDefaults, own: TOwn): TOwn {
  return {
    ...own,
    locale: own.locale ?? defaults.locale,
    notify: own.notify ?? defaults.notify,
    translator: own.translator ?? defaults.translator,
    messages:
      own.messages && defaults.messages
        ? { ...defaults.messages, ...own.messages }
        : (own.messages ?? defaults.messages),
  };
}
