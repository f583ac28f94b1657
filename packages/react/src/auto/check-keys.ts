import {
  accept,
  addIssues,
  aliasOf,
  around,
  createIssue,
  defineStep,
  evaluate,
  gather,
  isBlank,
  isFields,
  type Node,
  toIssuePath,
  toNode,
} from '@formglot/schema/internal.ts';
import { isDraft, KEY, textOf } from './draft.ts';

/** What is wrong with a key, whatever its schema says. `name` is the key as that schema has tidied it. */
function codeFor(key: string, name: string, seen: ReadonlySet<unknown>): string | undefined {
  if (isBlank(textOf(key))) return 'missing';
  if (name === '__proto__') return 'not_allowed';
  return isDraft(key) || seen.has(name) ? 'taken' : undefined;
}

/** Refuses keys that are blank, or that repeat once their schema has tidied them. A key's problems go to `KEY`. */
export function checkKeys(node: Node): Node {
  const schema = node.type === 'record' ? toNode(node.key) : undefined;
  // An async schema is left to the record, which knows how to wait for it.
  const keySchema = schema?.async ? undefined : schema;
  // The record gets a schema that tidies a key and refuses none. Its problems are added below.
  const silent = defineStep<Node>({ type: 'key' }, (self, key, context) => {
    const outcome = keySchema && evaluate(keySchema, key, context);
    return accept(self, key, !outcome || outcome.faults ? key : outcome.value);
  });
  const inner = keySchema ? { ...node, key: silent } : node;

  return defineStep(inner, (self, input, context, previous) => {
    const outcome = around(self, input, evaluate(inner, input, context, previous?.parts?.[0]));
    const declared = Object.entries(node.entries ?? {}).flatMap(([key, entry]) => [key, aliasOf(entry)]);
    const seen = new Set<unknown>(declared);
    for (const key of isFields(input) ? Object.keys(input) : []) {
      if (declared.includes(key)) continue;
      const text = textOf(key);
      const checked = keySchema && evaluate(keySchema, text, context);
      const name = checked && !checked.faults ? `${checked.value}` : text;
      const code = codeFor(key, name, seen);
      if (!isDraft(key)) seen.add(name);
      const issues = code ? [createIssue(silent, text, context, { code })] : checked ? gather(checked) : [];
      addIssues(
        outcome,
        issues.map((issue) => ({ ...issue, path: toIssuePath([key, KEY]) })),
      );
      outcome.typed &&= !issues.length;
    }
    return outcome;
  });
}
