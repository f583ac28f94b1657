import { type Path, type Problem, problem } from '@formglot/schema';
import { isSame, startsWith } from '@formglot/schema/internal.ts';
import type { ErrorOption, FieldErrors, FieldValues, ResolverResult } from 'react-hook-form';
import type { Checks } from '../state/checks.ts';
import type { Store } from '../state/store.ts';
import { translateProblem } from '../state/translate-problem.ts';
import { readsErrors, setErrors } from './internal-state.ts';
import type { Rhf } from './internals.ts';
import { toRhfName } from './names.ts';
import type { Purpose } from './resolving.ts';
import { keepingRoot, toFieldErrors } from './to-field-errors.ts';

/** Keeps react-hook-form's `errors` equal to the visible problems. */
export interface Errors {
  readonly resolve: (why: Purpose | undefined) => Promise<ResolverResult<FieldValues, unknown>>;
  /** Nesting and translating every problem costs the size of the form, so it is only done for an app that asks. */
  readonly catchUp: () => void;
  readonly keepUp: () => void;
  /** The app has called `setError`. */
  readonly set: (path: Path, error: ErrorOption) => void;
  /** The app has called `clearErrors`, for these paths or for all. */
  readonly clear: (paths: readonly Path[] | undefined) => void;
}

export function connectErrors(store: Store & Checks, { control }: Rhf): Errors {
  const { validation, submission, serverProblems } = store;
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

  // A Controller that is rendered on the server reads its error from here.
  if (store.visibleProblems.hasFailed()) catchUp();

  return {
    catchUp,
    keepUp() {
      isSubscribed = true;
    },
    set(path, { type, message }) {
      serverProblems.remove((at) => isSame(at, path));
      const code = typeof type === 'string' ? type : undefined;
      serverProblems.add([problem(path, { code, text: message })], store.values.at([]));
      store.refreshProblems();
    },
    clear(paths) {
      serverProblems.remove((at) => !paths || paths.some((path) => (path.length ? startsWith(at, path) : !at.length)));
      if (paths) store.refreshProblems();
      else store.hideProblems();
    },
    async resolve(why) {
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
