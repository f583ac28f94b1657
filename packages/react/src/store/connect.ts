import { gather } from '@formglot/schema/engine/outcome.ts';
import { type Path, startsWith, toFieldName, toPath, valueAt } from '@formglot/schema/path.ts';
import { type Problem, problem } from '@formglot/schema/problem.ts';
import { toProblems } from '@formglot/schema/to-problems.ts';
import type { FieldErrors, FieldValues, ResolverResult } from 'react-hook-form';
import { readText } from '../controls/traits.ts';
import { defaultsOf, listen, liveValue, mapKeys, mirrorErrors, registeredType, toRhfName, undisguise } from '../rhf.ts';
import { toFieldErrors } from '../to-field-errors.ts';
import type { Slot } from './board.ts';
import { moveRows } from './move-rows.ts';
import type { Store } from './store.ts';
import type { Submitter } from './submitter.ts';
import { allShown, word } from './wording.ts';

export type Resolve = () => Promise<ResolverResult<FieldValues, unknown>>;

/** Makes the store follow react-hook-form's values, by the form's mode. */
export function followValues(store: Store): void {
  const { rhf, values, board } = store;
  const moving: Slot[] = [];
  const mode = () => store.options.mode ?? 'onSubmit';

  /** An input that the app gave to `register` or `Controller` by itself holds text, which is read as it is typed. */
  function readForeign(path: Path): void {
    const text = liveValue(rhf, path);
    const type = registeredType(rhf, path);
    if (typeof text !== 'string' || type === 'custom') return;
    values.mean(
      path,
      text,
      readText(text, store.locate(path)[0], `${type ?? document.activeElement?.getAttribute('type')}`, store.locale),
    );
  }

  function edited(path: Path): void {
    if (mode() === 'onChange' || mode() === 'all') store.reveal(path);
    store.refresh();
    if (mode() === 'onBlur') store.conceal(path);
  }

  listen(rhf, {
    change(named, byUser) {
      const [, path] = store.locate(named);
      // An edit to a list ends with a change, which `useFieldArray` sends once it has rendered the rows.
      for (const slot of moving.splice(0)) {
        slot.isMoving = false;
        slot.render();
      }
      if (byUser) readForeign(path);
      if (!values.pull(path)) return;
      if (byUser) edited(path);
      else store.refresh();
    },
    blur(path) {
      if (mode() === 'onSubmit' || mode() === 'onChange') return;
      store.reveal(path);
      store.refresh();
    },
    rows(path, reorder) {
      const order = reorder(Object(valueAt(values.last(), path)).length ?? 0);
      const move = moveRows(path, order);
      for (const slot of board.slots.get(toFieldName(path)) ?? []) slot.onRows?.(order);
      values.reorder(path, order, move);
      store.move(move);
      for (const slot of board.slotsUnder(path)) {
        slot.isMoving = true;
        moving.push(slot);
      }
      edited(path);
    },
    reset(keepErrors) {
      store.resets++;
      values.invalidate();
      if (!keepErrors) {
        store.conceal();
        store.answers.remove(() => true);
      }
      store.renderAll();
      store.refresh();
    },
  });
}

/** Makes `form.rhf`'s methods work on the store's problems and names, and gives the resolver that they call. */
export function connectMethods(store: Store, submitter: Submitter): Resolve {
  const { rhf, answers } = store;
  const { handleSubmit, trigger, setValue, getValues, reset, setError, clearErrors } = rhf;
  const pathOf = (name: string) =>
    /^root(\.|$)/.test(name) && !store.locate(['root'])[0] ? [] : store.locate(toPath(name))[1];
  const rhfName = (name: string) => toRhfName(store.locate(toPath(name))[1]);
  const nest = (problems: Problem[], messageOf: (given: Problem) => string): FieldErrors =>
    toFieldErrors(problems, ({ path }) => toRhfName(path), messageOf, { fields: {}, shouldUseNativeValidation: false });
  const messageOf = (given: Problem) => word(store, given).message;
  const mirror = () => mirrorErrors(rhf, () => nest(allShown(store), messageOf));
  store.overall.subscribe(mirror);

  // A resolver is not told why it is called. But it is called before the first `await`, so a flag can tell it.
  let purpose: 'submit' | 'trigger' | undefined;
  function calling<TResult>(why: typeof purpose, call: () => TResult): TResult {
    purpose = why;
    try {
      return call();
    } finally {
      purpose = undefined;
    }
  }

  rhf.handleSubmit = (onValid, onInvalid) => (event) =>
    calling('submit', () => handleSubmit(onValid, onInvalid)(event));
  rhf.trigger = async (names, options) => {
    const given = [names ?? ''].flat();
    for (const name of given) store.reveal(store.locate(toPath(name))[1], true);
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
    const path = pathOf(name);
    setError(name, error, options);
    answers.remove((at) => toFieldName(at) === toFieldName(path));
    answers.add(
      [problem(path, { code: typeof error.type === 'string' ? error.type : undefined, text: error.message })],
      store.values.get(),
    );
    store.refresh();
  };
  rhf.clearErrors = (names) => {
    const paths = names === undefined ? undefined : [names].flat().map((name) => pathOf(`${name}`));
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
    const problems = gather(outcome).flatMap((issue) => toProblems(issue));
    // Only an unmount ends a submit with a check still open.
    if (why === 'submit' && outcome.pending && !outcome.faults) problems.push(problem([], 'check_failed'));
    // `isValid` asks on every keystroke, and needs no wording.
    return problems.length
      ? { values: {}, errors: nest(problems, why ? messageOf : () => '') }
      : { values: outcome.value, errors: {} };
  };
}
