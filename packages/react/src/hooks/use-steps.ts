'use client';
import { type FieldName, FormglotError } from '@formglot/schema';
import { useEffect, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { stepsOf } from '../flows/steps.ts';
import { isUnchanged } from '../state/compare.ts';
import { type FormHandle, partsOf } from './form-handle.ts';
import { useCommitEffect } from './use-commit-effect.ts';
import { useSubscription } from './use-subscription.ts';

export interface UseStepsResult<TName extends string = string> {
  /** From 0. */
  readonly index: number;
  readonly count: number;
  /** The current step's names. Where steps come and go, they say what to render. */
  readonly names: readonly TName[];
  /** "Step 2 of 3", in the form's language. */
  readonly label: string;
  /** For the step's heading, which then takes the focus in place of the step's first input. */
  readonly headingProps: { readonly ref: (element: HTMLElement | null) => void; readonly tabIndex: -1 };
  /** Checks this step and goes on, as a submit does. Says whether it has; on the last step it does nothing. */
  readonly next: () => Promise<boolean>;
  readonly back: () => void;
  /** Opens a step, and checks nothing. The last submit checks all. */
  readonly goTo: (index: number) => void;
}

/**
 * Shows a form a step at a time. Before the last step, a submit checks this step's fields and goes on.
 *
 * @example
 * const steps = useSteps(form, [['name', 'email'], ['address'], ['items']]);
 * return steps.index === 0 ? <Contact form={form} /> : …;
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
