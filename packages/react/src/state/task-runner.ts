import { isSame, type Task } from '@formglot/schema/internal.ts';

interface RunningTask {
  /** The task that gets the answer: the one that was started, or its heir. */
  task: Task;
  field: string;
  readonly controller: AbortController;
  readonly ended: Promise<void>;
  /** Skips what is left of the debounce. */
  readonly start: () => void;
}

/** Starts, debounces and aborts a form's async checks. */
export interface TaskRunner {
  /** Makes the runs match the open tasks. Only a task whose field `isWanted` is started. */
  readonly follow: (tasks: ReadonlyMap<Task, string>, isWanted: (field: string) => boolean) => void;
  /**
   * Hands an earlier schema's runs and answers to the same checks of a new one, and says whether there were answers.
   * A schema written inside a component is new on every render, and must not ask again each time.
   */
  readonly inherit: (tasks: ReadonlyMap<Task, string>) => boolean;
  /** Resolves once nothing is left to wait for. Rejects if a check throws meanwhile. */
  readonly finish: () => Promise<void>;
  readonly isPending: (field?: string) => boolean;
}

export interface TaskEvents {
  /** A field's pending state may have changed. */
  readonly touch: (field: string) => void;
  readonly answer: () => void;
  readonly fail: (error: unknown) => void;
}

const answerOf = ({ done, result, retry }: Task) => ({ done, result, retry });

export function createTaskRunner({ touch, answer, fail }: TaskEvents): TaskRunner {
  const runs = new Map<Task, RunningTask>();
  const answered = new Map<string, Task>();
  const keyOf = (task: Task, field: string) => `${field} ${task.action?.requirement}`;

  function end(run: RunningTask): void {
    runs.delete(run.task);
    touch(run.field);
  }

  function begin(task: Task, field: string): void {
    const controller = new AbortController();
    let start = () => {};
    const ended = new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => start(), task.action?.debounce);
      controller.signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
      start = async () => {
        start = () => {};
        clearTimeout(timer);
        try {
          await task.start(controller.signal);
          if (controller.signal.aborted) return;
          end(run);
          answered.set(keyOf(task, run.field), Object.assign(run.task, answerOf(task)));
          answer();
          resolve();
        } catch (error) {
          if (controller.signal.aborted) return;
          end(run);
          fail(error);
          reject(error);
        }
      };
    });
    // `fail` has the error. The rejection is only for a submit that is waiting.
    ended.catch(() => {});
    const run: RunningTask = { task, field, controller, ended, start: () => start() };
    runs.set(task, run);
    // A retry must not inherit the failure that it follows.
    answered.delete(keyOf(task, field));
    touch(field);
  }

  return {
    follow(tasks, isWanted) {
      for (const [task, run] of runs) {
        const field = tasks.get(task);
        if (field === run.field) continue;
        touch(run.field);
        if (field === undefined) {
          run.controller.abort();
          end(run);
        } else {
          run.field = field;
          touch(field);
        }
      }
      for (const [task, field] of tasks) if (!runs.has(task) && isWanted(field)) begin(task, field);
    },
    inherit(tasks) {
      const running = new Map(Array.from(runs.values(), (run) => [keyOf(run.task, run.field), run]));
      let hasAnswers = false;
      for (const [task, field] of tasks) {
        const run = running.get(keyOf(task, field));
        const earlier = run?.task ?? answered.get(keyOf(task, field));
        if (!earlier || !isSame(earlier.input, task.input)) continue;
        if (run) {
          runs.delete(earlier);
          runs.set(task, run);
          run.task = task;
        } else if (earlier.done) {
          Object.assign(task, answerOf(earlier));
          hasAnswers = true;
        }
      }
      return hasAnswers;
    },
    async finish() {
      while (runs.size) {
        for (const run of runs.values()) run.start();
        await Promise.all(Array.from(runs.values(), (run) => run.ended));
      }
    },
    isPending: (field) => !!runs.size && [...runs.values()].some((run) => field === undefined || run.field === field),
  };
}
