import { type Issue, issuePath } from './engine/valibot.ts';
import type { Path } from './path.ts';
import { type Problem, problem } from './problem.ts';
import { toFault } from './to-fault.ts';

/** The problems that a valibot issue stands for, below `base`. */
export function toProblems(issue: Issue, base: Path = []): Problem[] {
  const path = [...base, ...issuePath(issue)];
  // A union that valibot ran itself keeps no border between its branches. The issues at fields say the most.
  const inner = issue.message ? [] : (issue.issues ?? []);
  const atFields = inner.filter(
    (part) => part.path && (part.input !== undefined || inner.every(({ input }) => input === undefined)),
  );
  const parts = atFields.length ? atFields : inner.slice(0, 1);
  return parts.length ? parts.flatMap((part) => toProblems(part, path)) : [problem(path, toFault(issue))];
}
