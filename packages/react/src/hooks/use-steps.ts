'use client';
import { type FieldName, FormglotError } from '@formglot/schema';
import { useEffect, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { stepsOf } from '../flows/steps.ts';
import { isUnchanged } from '../state/compare.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

/** What `useSteps` returns: the current step, and functions that open another. */
export interface UseStepsResult<TName extends string = string> {
  /** The current step, counted from 0. */
  readonly index: number;
  /** How many steps there are. */
  readonly count: number;
  /** The current step's names. Where steps come and go, they say what to render. */
  readonly names: readonly TName[];
  /** "Step 2 of 3", in the form's language. */
  readonly label: string;
  /** For the step's heading, which then takes the focus in place of the step's first input. */
  readonly headingProps: { readonly ref: (element: HTMLElement | null) => void; readonly tabIndex: -1 };
  /** Checks this step and opens the next. It resolves to whether it moved on, and does nothing on the last step. */
  readonly next: () => Promise<boolean>;
  /** Opens the previous step, and checks nothing. */
  readonly back: () => void;
  /** Opens a step, and checks nothing. The last submit checks all. */
  readonly goTo: (index: number) => void;
}

/**
 * Splits a form into steps, each a list of the names of its fields or groups. Before the last step, a submit checks
 * only the current step and opens the next. You render the fields of the current step.
 *
 * @example
 * const steps = useSteps(form, [['name', 'email'], ['city']]);
 * return steps.names.map((name) => <Field key={name} form={form} name={name} />);
 */
export function useSteps<TInput>(
  form: FormHandle<TInput>,
  names: readonly (readonly NoInfer<FieldName<TInput>>[])[],
): UseStepsResult<FieldName<TInput>> {
  const [store] = partsOf(form as FormHandle);
  if (!names.length || !names.every(Array.isArray))
    throw new FormglotError('invalid_option', 'useSteps takes a list of steps, each a list of names');
  const steps = stepsOf(store);
  // It renders again when the language changes, and at a reset.
  const { shown } = useSubscription(store, '');
  const move = useSyncExternalStore(steps.moves.subscribe, steps.moves.read, steps.moves.read);
  const [index, count, layout] = [steps.indexIn(names), names.length, JSON.stringify(names)];
  const heading = useRef<HTMLElement | null>(null);

  useInsertionEffect(() => store.setPager(steps), [store, steps]);
  useCommitEffect(() => {
    // After a move that is still to be rendered, this runs again.
    if (move === steps.moves.read()) steps.rendered(names, heading.current);
  }, [steps, move, layout]);
  useCommitEffect(() => {
    // `fillForm` finds its way by these. The form may come later than this hook.
    const mark = () => {
      const { dataset = {} } = Object(store.fields.formElement());
      Object.assign(dataset, { step: index, steps: layout });
    };
    mark();
    return store.fieldChanges.subscribe(mark);
  }, [store, index, layout]);

  const resets = store.values.resets();
  const seen = useRef(resets);
  useEffect(() => {
    const { values } = store;
    if (seen.current !== resets && steps.index() && isUnchanged(store, values.at([]), values.clean())) steps.goTo(0);
    seen.current = resets;
  }, [store, steps, resets]);

  const actions = useMemo(
    () => ({
      headingProps: {
        tabIndex: -1 as const,
        ref(element: HTMLElement | null) {
          heading.current = element;
        },
      },
      async next() {
        const from = steps.index();
        if (steps.hasNext()) await form.submit();
        return steps.index() > from;
      },
      back: () => void (steps.index() && steps.goTo(steps.index() - 1)),
    }),
    [form, steps],
  );
  return {
    ...actions,
    index,
    count,
    names: names[index] ?? [],
    label: shown.language.text('ui_step', { number: index + 1, total: count }),
    goTo(to) {
      if (!names[to])
        throw new FormglotError('invalid_option', `There is no step ${to}: they count from 0 to ${count - 1}`);
      steps.goTo(to);
    },
  };
}
