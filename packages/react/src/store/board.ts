import type { Messages } from '@formglot/messages';
import type { Problem } from '@formglot/schema';
import { isSame } from '@formglot/schema/is-same.ts';
import { type Path, startsWith } from '@formglot/schema/path.ts';
import { lineage } from './snapshot.ts';

/** Something on screen that follows one name: an input, a group, a list, or a hook that only reads the value. */
export interface Slot {
  readonly name: string;
  readonly path: Path;
  /** Whether it shows problems. */
  readonly isPlace: boolean;
  /** Its inputs, or the element around its group. */
  readonly elements: Set<HTMLElement>;
  label?: string | undefined;
  messages?: Messages | undefined;
  /** Its row may have moved, and its name may be about to change. Until then its inputs are left alone. */
  isMoving?: boolean;
  /** Renders it again. */
  readonly render: () => void;
  /** Its value has changed. */
  onValue?: () => void;
  /** Looks for a value that reached its inputs with no event. */
  reread?: () => void;
  onRows?: (order: readonly (number | undefined)[]) => void;
}

/** The problems on screen, flat by field, and the slots that show them. A change reaches only its own slot. */
export interface Board {
  readonly shown: ReadonlyMap<string, readonly Problem[]>;
  readonly slots: ReadonlyMap<string, ReadonlySet<Slot>>;
  /** The slots at a path and below it. */
  readonly slotsUnder: (path: Path) => Slot[];
  /** Says whether anything changed. */
  readonly post: (field: string, problems: readonly Problem[]) => boolean;
  readonly attach: (slot: Slot) => () => void;
  /** A slot's own problems, then those of the fields below it that are not on screen. */
  readonly problemsAt: (name: string) => readonly Problem[];
  /** The slot that shows a problem: at its field, else the nearest above it. */
  readonly placeOf: (path: Path) => Slot | undefined;
  /** The problems that no slot shows. It is the same list for as long as it holds. */
  readonly unplaced: () => readonly Problem[];
  /** Finds a place for problems whose field is not on screen, if slots or such problems have changed. */
  readonly rehome: () => boolean;
  readonly render: (name: string) => void;
}

const NONE: readonly Problem[] = [];

export function createBoard(): Board {
  const shown = new Map<string, readonly Problem[]>();
  const slots = new Map<string, Set<Slot>>();
  let adopted = new Map<string, Problem[]>();
  let unplaced = NONE;
  let needsRehoming = false;

  function placeAt(name: string): Slot | undefined {
    for (const slot of slots.get(name) ?? []) if (slot.isPlace) return slot;
    return undefined;
  }

  function placeOf(path: Path): Slot | undefined {
    // The form's own slot shows the form's own problems only. The rest are better off in the summary.
    const name = lineage(path)
      .slice(path.length && 1)
      .findLast(placeAt);
    return name === undefined ? undefined : placeAt(name);
  }

  function render(name: string): void {
    for (const slot of slots.get(name) ?? []) slot.render();
  }

  return {
    shown,
    slots,
    placeOf,
    render,
    unplaced: () => unplaced,
    slotsUnder: (path) =>
      [...slots.values()].flatMap((group) => [...group]).filter((slot) => startsWith(slot.path, path)),
    post(field, problems) {
      if (isSame(shown.get(field) ?? NONE, problems)) return false;
      if (problems.length) shown.set(field, problems);
      else shown.delete(field);
      needsRehoming ||= !placeAt(field);
      render(field);
      return true;
    },
    attach(slot) {
      const group = slots.get(slot.name) ?? new Set();
      slots.set(slot.name, group.add(slot));
      needsRehoming = true;
      return () => {
        group.delete(slot);
        if (!group.size) slots.delete(slot.name);
        needsRehoming = true;
      };
    },
    problemsAt(name) {
      const [own = NONE, others] = [shown.get(name), adopted.get(name)];
      return others ? [...own, ...others] : own;
    },
    rehome() {
      if (!needsRehoming) return false;
      needsRehoming = false;
      const before = adopted;
      adopted = new Map();
      const left: Problem[] = [];
      for (const [field, problems] of shown) {
        if (placeAt(field)) continue;
        const name = placeOf(problems[0]?.path ?? [])?.name;
        if (!name) {
          left.push(...problems);
          continue;
        }
        const list = adopted.get(name) ?? [];
        list.push(...problems);
        adopted.set(name, list);
      }
      if (!isSame(left, unplaced)) unplaced = left;
      for (const name of [...before.keys(), ...adopted.keys()])
        if (!isSame(before.get(name), adopted.get(name))) render(name);
      return true;
    },
  };
}
