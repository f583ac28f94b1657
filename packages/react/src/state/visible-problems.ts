import type { Path, Problem } from '@formglot/schema';
import { isSame, type Move, moveName } from '@formglot/schema/internal.ts';
import type { Fields } from './fields.ts';
import type { Pager } from './pager.ts';
import type { ServerProblems } from './server-problems.ts';
import { lineage } from './snapshot.ts';
import type { Validation } from './validation.ts';

/** The problems on screen, flat by field. A change renders only the subscribers of its own name. */
export interface VisibleProblems {
  /** A field's own problems, then those of the fields below it that are not on screen. */
  readonly at: (name: string) => readonly Problem[];
  readonly all: () => Problem[];
  /** The problems that no field shows. It is the same list for as long as it holds. */
  readonly unplaced: () => readonly Problem[];
  /** How many fields have problems. The form itself is no field. */
  readonly fieldCount: () => number;
  readonly isPending: (name: string) => boolean;
  /** With no name: whether anything is. */
  readonly isRevealed: (name?: string) => boolean;
  /** A submit has failed, so that the summary lists every problem, and problems follow the typing. */
  readonly hasFailed: () => boolean;
  /** A submit has failed that did not check every field here. The others' problems wait for an edit. */
  readonly startFailed: () => void;
  readonly reveal: (path: Path) => void;
  readonly revealAll: () => void;
  /** Hides a field's future problems again, if it has none now. */
  readonly conceal: (name: string) => void;
  readonly concealAll: () => void;
  readonly move: (move: Move) => void;
  /** A name's problems may have changed. */
  readonly touch: (name: string) => void;
  readonly fieldsChanged: () => void;
  /** Other fields may be ahead now. */
  readonly pagerMoved: () => void;
  /** A copy that goes on saying what is visible now. */
  readonly frozen: () => VisibleProblems;
  /** Puts the changes on screen, and says whether there were any. */
  readonly publish: () => boolean;
}

const NONE: readonly Problem[] = [];

export function createVisibleProblems(
  fields: Pick<Fields, 'at' | 'placeOf' | 'render'>,
  validation: Pick<Validation, 'problemsAt' | 'names' | 'isPending'>,
  serverProblems: Pick<ServerProblems, 'at' | 'all'>,
  isAhead: Pager['isAhead'] = () => false,
): VisibleProblems {
  const shown = new Map<string, readonly Problem[]>();
  const pending = new Set<string>();
  const touched = new Set<string>();
  /** With all their ancestors. */
  let revealed = new Set<string>();
  let [isAllRevealed, startsFailed] = [false, false];
  /** Fields with a problem that is hidden now, and that an edit elsewhere can bring up. */
  const waiting = new Set<string>();
  let adopted = new Map<string, Problem[]>();
  let unplaced = NONE;
  let needsPlacing = false;

  const isRevealed = (name?: string) =>
    isAllRevealed || (name === undefined ? !!revealed.size : revealed.has(name) && !isAhead(name));
  const hasFailed = () => isAllRevealed || startsFailed;
  const touchAll = () => {
    for (const name of validation.names()) touched.add(name);
    for (const { field } of serverProblems.all()) touched.add(field);
  };

  /** Says whether anything changed. */
  function show(name: string): boolean {
    const found = validation.problemsAt(name);
    const mayShow = (names: readonly string[]) => isAllRevealed || (names.some(isRevealed) && !names.some(isAhead));
    const due = found.filter(({ reads = [] }) => mayShow([name, ...reads]));
    const outside = name && !hasFailed() && isAhead(name) ? [] : serverProblems.at(name);
    if (found.some((each) => each.reads && !due.includes(each))) waiting.add(name);
    const [before = NONE, problems] = [shown.get(name), [...due.map(({ problem }) => problem), ...outside]];
    const isPending = validation.isPending(name);
    if (isSame(before, problems) && isPending === pending.has(name)) return false;
    if (problems.length) shown.set(name, problems);
    else shown.delete(name);
    pending[isPending ? 'add' : 'delete'](name);
    needsPlacing ||= !fields.at(name).some((field) => field.showsProblems);
    fields.render(name);
    return true;
  }

  /** Finds a place for the problems whose field is not on screen. */
  function place(): void {
    const before = adopted;
    adopted = new Map();
    const left: Problem[] = [];
    for (const [field, problems] of shown) {
      const name = fields.placeOf(problems[0]?.path ?? [])?.name;
      if (name === field) continue;
      const list = name ? (adopted.get(name) ?? []) : left;
      list.push(...problems);
      if (name) adopted.set(name, list);
    }
    if (!isSame(left, unplaced)) unplaced = left;
    for (const name of [...before.keys(), ...adopted.keys()])
      if (!isSame(before.get(name), adopted.get(name))) fields.render(name);
  }

  const visible: VisibleProblems = {
    isRevealed,
    frozen() {
      const kept = new Map(shown);
      return { ...visible, at: (name) => kept.get(name) ?? NONE, isPending: () => false };
    },
    at(name) {
      const [own = NONE, others] = [shown.get(name), adopted.get(name)];
      return others ? [...own, ...others] : own;
    },
    all: () => [...shown.values()].flat(),
    unplaced: () => unplaced,
    fieldCount: () => shown.size - +shown.has(''),
    isPending: (name) => pending.has(name),
    hasFailed,
    pagerMoved: touchAll,
    startFailed() {
      [startsFailed, needsPlacing] = [true, true];
      touchAll();
    },
    reveal(path) {
      for (const name of lineage(path)) {
        if (revealed.has(name)) continue;
        revealed.add(name);
        for (const field of [name, ...waiting]) touched.add(field);
        waiting.clear();
      }
    },
    revealAll() {
      isAllRevealed = true;
      touchAll();
    },
    conceal(name) {
      if (!validation.problemsAt(name).length) revealed.delete(name);
    },
    concealAll() {
      revealed.clear();
      [isAllRevealed, startsFailed, needsPlacing] = [false, false, true];
      touchAll();
    },
    move(move) {
      revealed = new Set([...revealed].flatMap((name) => moveName(name, move)));
      touchAll();
    },
    touch: (name) => void touched.add(name),
    fieldsChanged() {
      needsPlacing = true;
    },
    publish() {
      const hasChanged = [...touched].filter(show).length > 0 || needsPlacing;
      touched.clear();
      if (needsPlacing) place();
      needsPlacing = false;
      return hasChanged;
    },
  };
  return visible;
}
