// A form that is shown a step at a time.
import { type Path, type Problem, toPath } from '@formglot/schema';
import { startsWith } from '@formglot/schema/internal.ts';
import { byPageOrder, focusElement } from '../dom/focus-element.ts';
import type { ReadyStore } from '../late/ready-store.ts';
import type { FieldSubscription } from '../state/fields.ts';
import type { Pager } from '../state/pager.ts';
import { createSignal, type Signal } from '../state/signal.ts';
import type { Store } from '../state/store.ts';

/** For each step, the names of its fields. A group's name stands for all below it. */
type StepNames = readonly (readonly string[])[];

export interface Steps extends Pager {
  readonly moves: Signal;
  /** Where the current step is among these, which may be other ones than before. */
  readonly indexIn: (steps: StepNames) => number;
  readonly index: () => number;
  /** The submit under way only checks a step. */
  readonly isChecking: () => boolean;
  /** These steps have been rendered. `heading` is the current one's. */
  readonly rendered: (steps: StepNames, heading: HTMLElement | null) => void;
  readonly goTo: (index: number) => void;
  /** Like `goTo`, but the focus stays. The step may be one that the values are still to bring. */
  readonly restore: (index: number) => void;
}

const stepsByStore = new WeakMap<Store, Steps>();

export function findSteps(store: Store): Steps | undefined {
  return stepsByStore.get(store);
}

export function stepsOf(store: Store): Steps {
  const steps = stepsByStore.get(store) ?? createSteps(store);
  stepsByStore.set(store, steps);
  return steps;
}

/** Holds the label of a field that has left the page with its step, and that its input was one for a secret. */
function standInFor({ name, path, naming, elements }: FieldSubscription): FieldSubscription {
  const kept = elements();
  // As a title, it makes way for the app's translations by path, which follow the language.
  const title = naming?.label ?? naming?.title;
  const more = { isStandIn: true, showsProblems: false, naming: { title, messages: naming?.messages } };
  return { name, path, ...more, elements: () => kept, render() {} };
}

function createSteps(store: Store): Steps {
  const { fields } = store;
  const moves = createSignal();
  let steps: StepNames = [];
  let paths: Path[][] = [];
  let current: { readonly index: number; readonly names?: string | undefined } = { index: 0 };
  /** What takes the focus once the step is rendered: its heading, a field, or nothing. */
  let target: 'heading' | Path | undefined;
  /** The step whose check has failed. What it has found stays in sight, also on an earlier step. */
  let failedAt = 0;
  let isChecking = false;
  let leaving: FieldSubscription[] = [];
  const standIns = new Map<Path, () => void>();

  function indexIn(given: StepNames): number {
    const isCurrent = (names: readonly string[] | undefined) => names?.join() === current.names;
    const found = isCurrent(given[current.index]) ? current.index : given.findIndex(isCurrent);
    return Math.max(0, Math.min(found < 0 ? current.index : found, given.length - 1));
  }
  const index = () => current.index;

  /** The step of the nearest name above a field. A group whose fields are spread out belongs to the last of them. */
  function stepOf(path: Path): number | undefined {
    const depths = paths.map((step) => Math.max(-1, ...step.map((own) => (startsWith(path, own) ? own.length : -1))));
    const deepest = Math.max(-1, ...depths);
    if (deepest >= 0) return depths[index()] === deepest ? index() : depths.indexOf(deepest);
    const last = path.length ? paths.findLastIndex((step) => step.some((own) => startsWith(own, path))) : -1;
    return last < 0 ? undefined : last;
  }

  /** The step at which a name is reached. The form as a whole is with the last, and a field in no step from the start. */
  const reachOf = (name: string) => (name ? (stepOf(toPath(name)) ?? -1) : steps.length - 1);

  function show(to: number, focused?: typeof target): void {
    target = focused;
    if (to !== index()) leaving.push(...fields.under([]).flatMap((each) => (each.naming ? standInFor(each) : [])));
    current = { index: to, names: steps[to]?.join() };
    moves.emit();
  }

  function conceal(): void {
    failedAt = 0;
    store.whenReady(({ visibleProblems }) => visibleProblems.concealAll());
  }

  function goTo(to: number): void {
    store.reread([]);
    store.ready()?.focus.cancel();
    show(to, 'heading');
    conceal();
    store.refresh();
  }

  function openFirst(problems: readonly Problem[]): void {
    const first = Math.min(...new Set(problems.flatMap(({ path }) => stepOf(path) ?? [])));
    if (first !== index() && first < steps.length) show(first);
  }
  const openFaulty = () => store.whenReady(({ visibleProblems }) => openFirst(visibleProblems.all()));

  /** The schema's problems that keep the person here: this step's, and those of the rules that have been reached. */
  function blocking({ validation }: ReadyStore): Problem[] {
    return validation.names().flatMap((name) =>
      validation.problemsAt(name).flatMap(({ problem, reads }) => {
        const due = Math.max(reachOf(name), ...(reads ?? []).map(reachOf));
        return due === index() || (reads && due >= 0 && due < index()) ? problem : [];
      }),
    );
  }

  function check(ready: ReadyStore, isFresh?: boolean): Problem[] {
    const { validation, visibleProblems } = ready;
    validation.check(isFresh);
    const problems = blocking(ready);
    const names = [...validation.names().filter((name) => reachOf(name) === index()), ...(steps[index()] ?? [])];
    for (const path of [...names.map(toPath), ...problems.map(({ path }) => path)]) visibleProblems.reveal(path);
    store.refresh();
    return problems;
  }

  async function advance(ready: ReadyStore): Promise<void> {
    const { validation, visibleProblems, serverProblems, submission } = ready;
    const from = moves.read();
    store.reread([], true);
    serverProblems.remove((path) => !path.length);
    conceal();
    let problems = check(ready, true);
    while (!problems.length && validation.isPending()) {
      await validation.finish();
      if (moves.read() !== from || store.isClosed()) return;
      problems = check(ready);
    }
    if (!problems.length) return goTo(Math.min(index() + 1, steps.length - 1));
    failedAt = index();
    visibleProblems.startFailed();
    store.refresh();
    submission.present(() => openFirst(problems));
  }

  function keepStandIns(): void {
    const isAway = (path: Path) => (stepOf(path) ?? index()) !== index();
    for (const [path, remove] of standIns) if (!isAway(path) && standIns.delete(path)) remove();
    for (const field of leaving)
      if (isAway(field.path) && !fields.at(field.name).some(({ naming }) => naming))
        standIns.set(field.path, fields.add(field));
    leaving = [];
  }

  function moveFocus(heading: HTMLElement | null): void {
    const inputsAt = (path: Path) => fields.under(path).flatMap(({ elements }) => elements());
    const candidates = Array.isArray(target)
      ? [...inputsAt(target), ...(fields.placeOf(target)?.elements() ?? [])]
      : (heading ? [] : (paths[index()] ?? []).flatMap(inputsAt)).sort(byPageOrder);
    const box = heading ?? fields.formElement();
    target = undefined;
    if (candidates.some(focusElement) || !box) return;
    if (!box.hasAttribute('tabindex')) box.tabIndex = -1;
    focusElement(box);
  }

  return {
    ...{ moves, indexIn, index, goTo, openFaulty },
    isChecking: () => isChecking,
    advance(ready) {
      isChecking = true;
      return advance(ready).finally(() => (isChecking = false));
    },
    restore: show,
    isAhead: (name) => reachOf(name) > Math.max(index(), failedAt),
    hasNext: () => index() < steps.length - 1,
    distanceTo: (path) => (stepOf(path) ?? index()) - index(),
    open: (path) => show(stepOf(path) ?? index(), path),
    rendered(given, heading) {
      const isFirst = !steps.length;
      steps = given;
      paths = steps.map((names) => names.map(store.pathOf));
      current = { index: indexIn(steps), names: steps[indexIn(steps)]?.join() };
      keepStandIns();
      store.ready()?.visibleProblems.pagerMoved();
      store.fieldsChanged();
      if (isFirst) openFaulty();
      if (target) moveFocus(heading);
    },
  };
}
