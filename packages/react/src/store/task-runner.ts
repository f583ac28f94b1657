import type { Task } from '@formglot/schema/engine/outcome.ts';
import { isSame } from '@formglot/schema/is-same.ts';

interface Run {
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
   * Hands the answers that an earlier schema got to the same checks of a new one, and says whether there were any.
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

export function createTaskRunner({ touch, answer, fail }: TaskEvents): TaskRunner {
  const runs = new Map<Task, Run>();
  const answered = new Map<string, Task>();
  const keyOf = (task: Task, field: string) => `${field} ${task.action?.requirement}`;

  function end(task: Task, run: Run): void {
    runs.delete(task);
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
          end(task, run);
          answered.set(keyOf(task, run.field), task);
          answer();
          resolve();
        } catch (error) {
          if (controller.signal.aborted) return;
          end(task, run);
          fail(error);
          reject(error);
        }
      };
    });
    // `fail` has the error. The rejection is only for a submit that is waiting.
    ended.catch(() => {});
    const run: Run = { field, controller, ended, start: () => start() };
    runs.set(task, run);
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
          end(task, run);
        } else {
          run.field = field;
          touch(field);
        }
      }
      for (const [task, field] of tasks) if (!runs.has(task) && isWanted(field)) begin(task, field);
    },
    inherit(tasks) {
      const heirs = [...tasks].filter(([task, field]) => {
        const { input, done, result, retry } = answered.get(keyOf(task, field)) ?? {};
        return done && isSame(input, task.input) && Object.assign(task, { done, result, retry });
      });
      return !!heirs.length;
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
