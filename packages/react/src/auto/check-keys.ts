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

/** Refuses keys that are blank, or that repeat once their schema has tidied them. A key's problems go to `KEY`. */
export function checkKeys(node: Node): Node {
  const schema = node.type === 'record' ? toNode(node.key) : undefined;
  // An async schema is left to the record, which knows how to wait for it.
  const own = schema?.async ? undefined : schema;
  const silent = defineStep<Node>({ type: 'key' }, (self, key, context) => {
    const outcome = own && evaluate(own, key, context);
    return accept(self, key, !outcome || outcome.faults ? key : outcome.value);
  });
  const inner = own ? { ...node, key: silent } : node;

  return defineStep(inner, (self, input, context, previous) => {
    const outcome = around(self, input, evaluate(inner, input, context, previous?.parts?.[0]));
    const declared = Object.entries(node.entries ?? {}).flatMap(([key, entry]) => [key, aliasOf(entry)]);
    const seen = new Set<unknown>(declared);
    for (const key of isFields(input) ? Object.keys(input) : []) {
      if (declared.includes(key)) continue;
      const text = textOf(key);
      const checked = own && evaluate(own, text, context);
      const name = checked && !checked.faults ? `${checked.value}` : text;
      const code = isBlank(text)
        ? 'missing'
        : name === '__proto__'
          ? 'not_allowed'
          : (isDraft(key) || seen.has(name)) && 'taken';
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
