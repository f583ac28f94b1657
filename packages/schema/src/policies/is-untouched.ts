import type { Config, Node } from '../engine/valibot.ts';
import { isBlankFor } from '../is-blank.ts';
import { isPlainObject } from '../is-same.ts';

function isUntouchedGroup(node: Node, value: unknown): boolean {
  if (node.wrapped) return isUntouchedGroup(node.wrapped, value);
  if (!node.entries || !isPlainObject(value)) return false;
  let hasBlankInput = false;
  for (const key in value) {
    const part = value[key];
    const entry = Object.hasOwn(node.entries, key) ? node.entries[key] : undefined;
    // These are also what JSON says on purpose, so they prove nothing alone.
    if (part === null || part === false || (Array.isArray(part) && !part.length)) continue;
    if (!entry || !(isBlankFor(entry, part) || isUntouchedGroup(entry, part))) return false;
    hasBlankInput = true;
  }
  return hasBlankInput;
}

/** Whether a value is blank, or is a group whose inputs are on the page and all left blank. */
export function isUntouched(node: Node, value: unknown, { opensGroups }: Config): boolean {
  return isBlankFor(node, value) || (!opensGroups && isUntouchedGroup(node, value));
}
