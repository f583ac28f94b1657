import { gather } from '@formglot/schema/engine/outcome.ts';
import { startsWith, toFieldName } from '@formglot/schema/path.ts';
import { type Problem, problem } from '@formglot/schema/problem.ts';
import { toProblems } from '@formglot/schema/to-problems.ts';
import type { FieldErrors, FieldValues, ResolverResult } from 'react-hook-form';
import { defaultsOf, mapKeys, mirrorErrors, toRhfName, undisguise, watchesErrors } from '../rhf.ts';
import { toFieldErrors } from '../to-field-errors.ts';
import type { Store } from './store.ts';
import type { Submitter } from './submitter.ts';
import { allShown, word } from './wording.ts';

export type Resolve = () => Promise<ResolverResult<FieldValues, unknown>>;

/** Makes `form.rhf`'s methods work on the store's problems and names, and gives the resolver that they call. */
export function connectMethods(store: Store, submitter: Submitter): Resolve {
  const { rhf, answers } = store;
  const { handleSubmit, trigger, setValue, getValues, reset, setError, clearErrors } = rhf;
  // react-hook-form calls the form's own errors `root`.
  const errorPathOf = (name: string) =>
    /^root(\.|$)/.test(name) && !store.locate(['root'])[0] ? [] : store.pathOf(name);
  const rhfName = (name: string) => toRhfName(store.pathOf(name));
  const messageOf = (given: Problem) => word(store, given).message;
  const nest = (problems: Problem[]): FieldErrors =>
    toFieldErrors(problems, ({ path }) => toRhfName(path), messageOf, { fields: {}, shouldUseNativeValidation: false });
  const mirror = () => mirrorErrors(rhf, nest(allShown(store)));
  // Nesting and wording every problem costs the size of the form, so it is only done for an app that asks.
  let isMirrorStale = false;
  const catchUp = () => {
    if (isMirrorStale) mirror();
    isMirrorStale = false;
  };
  store.overall.subscribe(() => {
    isMirrorStale = true;
    if (watchesErrors(rhf)) catchUp();
  });
  for (const method of ['getFieldState', 'getErrors'] as const) {
    const read: (...args: never[]) => unknown = rhf[method];
    Object.assign(rhf, {
      [method](...args: never[]) {
        catchUp();
        return read(...args);
      },
    });
  }

  // A resolver is not told why it is called. But it is called before the first `await`, so a flag can tell it.
  let purpose: 'submit' | 'trigger' | undefined;
  let wantsErrors = false;
  function calling<TResult>(why: typeof purpose, call: () => TResult): TResult {
    purpose = why;
    try {
      return call();
    } finally {
      purpose = undefined;
    }
  }

  rhf.handleSubmit = (onValid, onInvalid) => (event) => {
    wantsErrors = !!onInvalid;
    return calling('submit', () => handleSubmit(onValid, onInvalid)(event));
  };
  rhf.trigger = async (names, options) => {
    const given = [names ?? ''].flat();
    for (const name of given) store.reveal(store.pathOf(name), true);
    store.refresh();
    const isValid = await calling('trigger', () => trigger(names && given.map(rhfName), options));
    mirror();
    return isValid;
  };
  rhf.setValue = (name, value, options) => {
    setValue(rhfName(name), mapKeys(value), { ...options, shouldValidate: false });
    if (options?.shouldValidate) rhf.trigger(name);
  };
  // These two are overloaded, and each overload keeps its shape here.
  rhf.getValues = ((names?: string | string[], config?: never) =>
    mapKeys(
      getValues((Array.isArray(names) ? names.map(rhfName) : names && rhfName(names)) as string, config),
      undisguise,
    )) as typeof getValues;
  // Given no values, react-hook-form would reset the <form> element too, which leads back here.
  rhf.reset = (values, options) =>
    reset(
      mapKeys(typeof values === 'function' ? values(rhf.getValues()) : (values ?? defaultsOf(rhf))) as FieldValues,
      options,
    );
  rhf.setError = (name, error, options) => {
    const path = errorPathOf(name);
    setError(name, error, options);
    answers.remove((at) => toFieldName(at) === toFieldName(path));
    answers.add(
      [problem(path, { code: typeof error.type === 'string' ? error.type : undefined, text: error.message })],
      store.values.get(),
    );
    store.refresh();
  };
  rhf.clearErrors = (names) => {
    const paths = names === undefined ? undefined : [names].flat().map((name) => errorPathOf(`${name}`));
    clearErrors(names);
    answers.remove((at) => paths?.some((path) => (path.length ? startsWith(at, path) : !at.length)) ?? true);
    if (!paths) store.conceal();
    store.refresh();
  };

  return async () => {
    const why = purpose;
    purpose = undefined;
    if (why === 'trigger') await store.tasks.finish();
    const outcome = why === 'submit' ? await submitter.validate() : store.check();
    // For `isValid`, and for a submit whose errors nobody reads, one problem says as much as all.
    const isRead = why === 'trigger' || (why && (wantsErrors || watchesErrors(rhf)));
    const problems = gather(outcome, 'issues', isRead ? Infinity : 0).flatMap((issue) => toProblems(issue));
    isMirrorStale ||= !!why;
    // Only an unmount ends a submit with a check still open.
    if (why === 'submit' && outcome.pending && !outcome.faults) problems.push(problem([], 'check_failed'));

    return problems.length ? { values: {}, errors: nest(problems) } : { values: outcome.value, errors: {} };
  };
}
