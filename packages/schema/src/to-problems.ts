import { hintsFor } from './describe/hints.ts';
import { inspect } from './describe/inspect.ts';
import { type Issue, issuePath, type Node } from './engine/valibot.ts';
import { childName, type Path, toFieldName } from './path.ts';
import { type Problem, problem } from './problem.ts';
import { toFault } from './to-fault.ts';

function withHints(found: Problem, node: Node | undefined): Problem {
  const hints = node?.field && hintsFor(found.code, node, () => inspect(node));
  return hints ? { ...found, hints } : found;
}

/**
 * The problems that a valibot issue stands for, below `base`. `node` is the schema that has raised it. Names that share
 * their start share its memory.
 */
export function toProblems(
  issue: Issue,
  base: Path = [],
  baseName: string = toFieldName(base),
  node?: Node,
): Problem[] {
  const below = issuePath(issue);
  const [path, field] = [[...base, ...below], below.reduce<string>(childName, baseName)];
  // A union that valibot ran itself keeps no border between its branches. The issues at fields say the most.
  const inner = issue.message ? [] : (issue.issues ?? []);
  const atFields = inner.filter(
    (part) => part.path && (part.input !== undefined || inner.every(({ input }) => input === undefined)),
  );
  const parts = atFields.length ? atFields : inner.slice(0, 1);
  return parts.length
    ? parts.flatMap((part) => toProblems(part, path, field))
    : [withHints({ ...problem([], toFault(issue)), field, path }, node)];
}
