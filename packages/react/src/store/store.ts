import type { Translator } from '@formglot/messages';
import { type Inspection, locate } from '@formglot/schema/describe/inspect.ts';
import type { Outcome } from '@formglot/schema/engine/outcome.ts';
import { type Node, toNode } from '@formglot/schema/engine/valibot.ts';
import { type Path, startsWith, toFieldName, toPath } from '@formglot/schema/path.ts';
import { createContext } from '@formglot/schema/validate.ts';
import type { FormOptions } from '../options.ts';
import { liveValue, type Rhf, updateValidity } from '../rhf.ts';
import { type Answers, createAnswers } from './answers.ts';
import { type Board, createBoard, type Slot } from './board.ts';
import { createChecker } from './checker.ts';
import type { Move } from './move-rows.ts';
import { createSignal, type Signal } from './signal.ts';
import { lineage } from './snapshot.ts';
import { createTaskRunner, type TaskRunner } from './task-runner.ts';
import { createValues, type Values } from './values.ts';

/** One form's state outside React. It decides which problems are on screen, and tells only those whom that concerns. */
export interface Store {
  readonly rhf: Rhf;
  readonly values: Values;
  readonly answers: Answers;
  readonly board: Board;
  readonly tasks: TaskRunner;
  /** Raised when anything about the form as a whole changes. The summary and the toast follow it. */
  readonly overall: Signal;
  options: FormOptions;
  translator: Translator;
  /** How the inputs are spelled. */
  locale: string;
  /** The language of the messages. It follows `locale` as soon as the catalog is there. */
  language: string;
  /** True while rendering on the server, and until the page is hydrated. */
  isHydrating: boolean;
  /** A submit has failed: every problem is shown, and follows the typing. */
  hasFailed: boolean;
  isSubmitting: boolean;
  isMounted: boolean;
  /** Counts the changes to slots, labels and language, each of which outdates the listed problems. */
  layout: number;
  /** Counts resets, after which every field has to be made known again. */
  resets: number;
  /** What has happened to rows since the request under way was sent. */
  moves?: Move[] | undefined;
  /** The input that an IME is composing in. */
  composing?: EventTarget | undefined;
  /** The summaries that the app has rendered. */
  summaries: number;
  /** The element of `Form`. */
  element?: HTMLFormElement | null;
  /** The slots that were hidden when the last submit failed. */
  unseen: ReadonlySet<Slot>;
  /** A summary should take the focus. */
  wantsFocus: boolean;
  /** Set by `AutoFields`, whose controls settle things that the schema leaves open, such as a union's branch. */
  adapt?: (schema: Node) => Node;
  readonly locate: (path: Path) => [Inspection | undefined, Path];
  /** A name's path, with each key as the schema spells it. */
  readonly pathOf: (name: string) => Path;
  /** Lets the problems at a path show, with `below` also those under it. */
  readonly reveal: (path: Path, below?: boolean) => void;
  /** Lets every problem show, as after a failed submit. */
  readonly revealAll: () => void;
  /** Hides a field's future problems again if it has none now. With no path, hides everything. */
  readonly conceal: (path?: Path) => void;
  readonly move: (move: Move) => void;
  /** Validates what has changed, or with `fresh` everything. */
  readonly check: (fresh?: boolean) => Outcome;
  /** Brings the screen up to date, validating first if any problem could show. */
  readonly refresh: () => void;
  /** `refresh`, once, after the current render's effects. */
  readonly refreshSoon: () => void;
  readonly renderAll: () => void;
  readonly reportError: (error: unknown) => void;
  readonly setMounted: (isMounted: boolean) => void;
}

export function createStore(rhf: Rhf, options: FormOptions, translator: Translator, locale: string): Store {
  const dirty = new Set<string>();
  const touch = (field: string) => void dirty.add(field);
  /** The names whose problems may show, with all their ancestors. */
  let revealed = new Set<string>();
  /** Fields with a problem that is hidden now, and that an edit elsewhere can bring up. */
  const waiting = new Set<string>();
  let [isScheduled, isOverallDirty] = [false, false];
  let checkedSchema = toNode(options.schema);

  const board = createBoard();
  const checker = createChecker(touch);
  const answers = createAnswers(touch);
  const values = createValues(rhf, (name) => {
    for (const slot of board.slots.get(name) ?? []) slot.onValue?.();
  });
  const tasks = createTaskRunner({
    touch(field) {
      board.render(field);
      isOverallDirty = true;
    },
    answer() {
      store.refresh();
      updateValidity(rhf);
    },
    fail(error) {
      if (!store.isSubmitting) store.reportError(error);
      flush();
    },
  });
  const currentSchema = () => store.adapt?.(toNode(store.options.schema)) ?? toNode(store.options.schema);
  const isRevealed = (name: string) => store.hasFailed || revealed.has(name);

  function flush(): void {
    for (const field of dirty) {
      const found = checker.findings.get(field) ?? [];
      const visible = found.filter(({ reads }) => isRevealed(field) || reads?.some(isRevealed));
      if (found.some((finding) => finding.reads && !visible.includes(finding))) waiting.add(field);
      if (board.post(field, [...visible.map(({ problem }) => problem), ...answers.at(field)])) isOverallDirty = true;
    }
    dirty.clear();
    const wasDirty = board.rehome() || isOverallDirty;
    isOverallDirty = false;
    if (wasDirty) store.overall.raise();
  }

  function touchAll(): void {
    for (const field of checker.findings.keys()) touch(field);
  }

  function add(name: string): void {
    if (revealed.has(name)) return;
    revealed.add(name);
    for (const field of [name, ...waiting]) touch(field);
    waiting.clear();
  }

  const store: Store = {
    rhf,
    values,
    answers,
    board,
    tasks,
    overall: createSignal(),
    options,
    translator,
    locale,
    language: locale,
    isHydrating: false,
    hasFailed: false,
    isSubmitting: false,
    isMounted: true,
    layout: 0,
    resets: 0,
    summaries: 0,
    unseen: new Set(),
    wantsFocus: false,
    locate: (path) => locate(currentSchema(), path, (at) => liveValue(rhf, at)),
    pathOf: (name) => store.locate(toPath(name))[1],
    reveal(path, below) {
      for (const name of lineage(path)) add(name);
      if (!below) return;
      store.check();
      const known = [...checker.findings.keys(), ...checker.tasks.values(), ...board.slots.keys()].map(toPath);
      for (const at of known) if (startsWith(at, path)) for (const name of lineage(at)) add(name);
    },
    revealAll() {
      store.hasFailed = true;
      touchAll();
    },
    conceal(path) {
      if (path) {
        if (!checker.findings.has(toFieldName(path))) revealed.delete(toFieldName(path));
        return;
      }
      revealed.clear();
      store.hasFailed = false;
      checker.clear();
      tasks.follow(checker.tasks, isRevealed);
      isOverallDirty = true;
    },
    move(move) {
      revealed = new Set(
        [...revealed].map((name) => move(toPath(name))).flatMap((path) => (path ? toFieldName(path) : [])),
      );
      answers.move(move);
      store.moves?.push(move);
      touchAll();
    },
    check(fresh) {
      const { limits } = store.options;
      const schema = currentSchema();
      const run = (isFresh?: boolean) =>
        checker.update(schema, values.get(), {
          // A form shows the problems of all its fields.
          ...createContext({ limits, abortEarly: false }),
          dropInactive: true,
          opensGroups: !!store.adapt,
          fresh: isFresh,
        });
      let outcome = run(fresh);
      while (schema !== checkedSchema && tasks.inherit(checker.tasks)) outcome = run();
      checkedSchema = schema;

      return outcome;
    },
    refresh() {
      answers.expire(values.get());
      if (store.hasFailed || revealed.size) store.check();
      tasks.follow(store.isMounted ? checker.tasks : new Map(), isRevealed);
      flush();
    },
    refreshSoon() {
      if (isScheduled) return;
      isScheduled = true;
      queueMicrotask(() => {
        isScheduled = false;
        isOverallDirty = true;
        store.layout++;
        if (store.isMounted) store.refresh();
      });
    },
    renderAll() {
      store.layout++;
      for (const slot of board.slotsUnder([])) slot.render();
    },
    reportError: (error) => (store.options.onError ?? reportUncaught)(error),
    setMounted(next) {
      store.isMounted = next;
      if (!next) tasks.follow(new Map(), isRevealed);
    },
  };
  return store;
}

/** Reaches the console and `window.onerror`, as an uncaught error does. jsdom has no `reportError`. */
function reportUncaught(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}
