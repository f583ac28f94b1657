import type { Problem } from '@formglot/schema';
import type { NamingOptions } from './fields.ts';
import type { Store } from './store.ts';
import { translateProblem } from './translate-problem.ts';

/** One of the `errors` that a field shows: a problem with its translated message. */
export interface FieldError {
  readonly message: string;
  readonly problem: Problem;
  /** False for the problem of a field below this one that is not on screen. Its `message` then names that field. */
  readonly isOwn: boolean;
}

export interface FieldMessages {
  readonly errors: readonly FieldError[];
  /** All of them as one text. */
  readonly message?: string | undefined;
  /** For a message that is in English, for want of a catalog. */
  readonly writing?: { readonly lang: string; readonly dir: 'ltr' | undefined } | undefined;
}

/** What the place with this name says of these problems. */
export function fieldMessages(
  store: Store,
  name: string,
  problems: readonly Problem[],
  naming: NamingOptions,
): FieldMessages {
  const errors: FieldError[] = [];
  let writing: FieldMessages['writing'];
  for (const problem of problems) {
    const isOwn = problem.field === name;
    const translation = translateProblem(store, problem, isOwn ? naming : undefined);
    const message = isOwn ? translation.message : translation.fullMessage;
    if (translation.lang) writing = { lang: translation.lang, dir: translation.dir };
    if (!errors.some((said) => said.message === message)) errors.push({ problem, isOwn, message });
  }
  const sentences = errors.map(({ message }, at) =>
    errors[at + 1] ? message.replace(/([^.!?。؟])$/, '$1.') : message,
  );
  return { errors, message: sentences.join(' '), writing };
}
