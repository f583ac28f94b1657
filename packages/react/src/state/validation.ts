import type { Path, Problem } from '@formglot/schema';
import {
  type Context,
  createContext,
  editsText,
  gather,
  isPlainObject,
  kindOf,
  mayBeAbsent,
  type Outcome,
  toProblems,
} from '@formglot/schema/internal.ts';
import { createChecker, type SchemaProblem } from './checker.ts';
import type { FieldSubscription } from './fields.ts';
import { inputProblems } from './input-problems.ts';
import type { Store } from './store.ts';
import { createTaskRunner, type TaskEvents, type TaskRunner } from './task-runner.ts';

/** How the values stand with the schema. */
export interface CheckResult {
  readonly value: unknown;
  readonly hasProblems: boolean;
  readonly isPending: boolean;
  /** With a `limit`, the search stops soon after so many. */
  readonly problems: (limit?: number) => Problem[];
}

/** What the form's schema finds. */
export interface Validation extends Pick<TaskRunner, 'finish' | 'isPending'> {
  /** Validates what has changed, or with `fresh` everything. */
  readonly check: (fresh?: boolean) => CheckResult;
  /** What the schema makes of other values, as far as it gets with no async work. */
  readonly outcomeOf: (values: unknown) => Outcome;
  readonly problemsAt: (name: string) => readonly Pick<SchemaProblem, 'problem' | 'reads'>[];
  /** The names that have a problem or an open task. */
  readonly names: () => string[];
  /** Starts the tasks of these fields, and aborts those that are outdated. With no test given, aborts all. */
  readonly runTasks: (isWanted?: (name: string) => boolean) => void;
  readonly fieldsChanged: () => void;
  readonly clear: () => void;
}

/** Whether there is an empty text in a group, at any depth. With a `key`, only one of that name counts. */
function hasBlank(group: unknown, key?: string): boolean {
  const entries = Array.isArray(group) || isPlainObject(group) ? Object.entries(group) : [];
  return entries.some(([own, value]) => (value === '' ? (key ?? own) === own : hasBlank(value, key)));
}

/** `events.touch` gets each name whose problems or tasks may have changed. */
export function createValidation(store: Store, events: TaskEvents): Validation {
  const { options, values, fields, schema, schemaAt } = store;
  const checker = createChecker(events.touch);
  const tasks = createTaskRunner(events);
  let checkedSchema = schema();
  let booleans: FieldSubscription[] | undefined;
  let ofInputs = new Map<string, Problem>();

  function setInputProblems(problems: readonly Problem[]): void {
    const before = ofInputs;
    ofInputs = new Map(problems.map((problem) => [problem.field, problem]));
    for (const name of [...before.keys(), ...ofInputs.keys()]) events.touch(name);
  }

  /** The locale of text that the form could not read, because the app's own code gets it before a field does. */
  function localeOf(input: string): string | undefined {
    const isAsTyped = (path: Path) => values.peek(path) === input && editsText(schemaAt(path));
    return values.allTyped().some(([path, { text }]) => text === input && isAsTyped(path))
      ? store.language.locales().spelling
      : undefined;
  }

  const isFromTextarea = (input: string) =>
    values.allTyped().some(([, { text, type }]) => text === input && type === 'textarea');

  const storesBlanks = (key?: string) => hasBlank(options().values, key);

  function contextOf(fresh?: boolean): Context {
    // A form shows the problems of all its fields.
    const context = createContext({ limits: options().limits, abortEarly: false });
    return {
      ...context,
      dropInactive: true,
      hasRecord: !!options().values,
      opensGroups: store.isSchemaAdapted(),
      localeOf,
      isFromTextarea,
      storesBlanks,
      fresh,
    };
  }

  const evaluate = (fresh?: boolean) => checker.update(schema(), values.at([]), contextOf(fresh));

  return {
    finish: tasks.finish,
    isPending: tasks.isPending,
    check(fresh) {
      let outcome = evaluate(fresh);
      while (schema() !== checkedSchema && tasks.inherit(checker.tasks)) outcome = evaluate();
      checkedSchema = schema();
      booleans ??= fields.under([]).filter(({ path }) => {
        const found = schemaAt(path);
        return found && kindOf(found) === 'boolean' && !mayBeAbsent(found);
      });
      const more = inputProblems(outcome, values, booleans);
      setInputProblems(more);
      return {
        value: outcome.value,
        hasProblems: !!(outcome.faults || more.length),
        isPending: !!outcome.pending,
        problems: (limit) => [...gather(outcome, 'issues', limit).flatMap((issue) => toProblems(issue)), ...more],
      };
    },
    outcomeOf: (other) => checker.tryOut(schema(), other, contextOf()),
    problemsAt(name) {
      const problem = ofInputs.get(name);
      return problem ? [{ problem, reads: undefined }] : (checker.problems.get(name) ?? []);
    },
    names: () => [...checker.problems.keys(), ...checker.tasks.values(), ...ofInputs.keys()],
    runTasks: (isWanted) => tasks.follow(isWanted ? checker.tasks : new Map(), isWanted ?? Boolean),
    fieldsChanged() {
      booleans = undefined;
    },
    clear() {
      checker.clear();
      setInputProblems([]);
    },
  };
}
