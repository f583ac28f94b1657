import { type Problem, problem } from '@formglot/schema';
import type { FieldErrors, FieldValues, ResolverResult } from 'react-hook-form';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';
import { type Rhf, readsErrors, setErrors } from './internals.ts';
import { toRhfName } from './names.ts';
import { keepingRoot, toFieldErrors } from './to-field-errors.ts';

/** Why react-hook-form is about to call the resolver. Without a purpose, it is for `isValid`. */
type Purpose = 'submit' | 'submit with onInvalid' | 'trigger';

/** Keeps react-hook-form's `errors` equal to the visible problems. */
export interface Errors {
  readonly resolve: () => Promise<ResolverResult<FieldValues, unknown>>;
  /** A resolver is not told why it is called. But it is called before the first `await`, so this can tell it. */
  readonly calling: <TResult>(purpose: Purpose, call: () => TResult) => TResult;
  /** Nesting and translating every problem costs the size of the form, so it is only done for an app that asks. */
  readonly catchUp: () => void;
  readonly keepUp: () => void;
}

export function connectErrors(store: Store, { control }: Rhf): Errors {
  const { validation, submission } = store;
  let purpose: Purpose | undefined;
  let [isStale, isSubscribed] = [true, false];
  const isRead = () => isSubscribed || readsErrors(control);
  const nest = (problems: Problem[]): FieldErrors =>
    toFieldErrors(
      problems,
      ({ path }) => toRhfName(path),
      (given) => translateProblem(store, given).message,
      { fields: {}, shouldUseNativeValidation: false },
    );

  function catchUp(): void {
    if (!isStale) return;
    isStale = false;
    setErrors(control, nest(store.visibleProblems.all()));
  }

  store.changes.subscribe(() => {
    isStale = true;
    if (isRead()) catchUp();
  });

  return {
    catchUp,
    keepUp() {
      isSubscribed = true;
    },
    calling(why, call) {
      purpose = why;
      try {
        return call();
      } finally {
        purpose = undefined;
      }
    },
    async resolve() {
      const why = purpose;
      purpose = undefined;
      // For `isValid` it is called in the middle of an edit, which the store is still to take in.
      if (!why) await Promise.resolve();
      if (why === 'trigger') await validation.finish();
      const isSubmit = why?.startsWith('submit');
      const result = isSubmit ? await submission.validate() : validation.check();
      // For `isValid`, and for a submit whose errors nobody reads, one problem says as much as all.
      const problems = result.problems(why && (why !== 'submit' || isRead()) ? Infinity : 0);
      isStale ||= !!why;
      // Only an unmount ends a submit with a check still open.
      if (isSubmit && result.isPending && !result.hasProblems) problems.push(problem([], 'check_failed'));
      return problems.length
        ? { values: {}, errors: keepingRoot(nest(problems)) }
        : { values: result.value, errors: {} };
    },
  };
}
