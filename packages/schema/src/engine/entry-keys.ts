// What a group's entries say of their keys. A form needs this to find its fields, before it needs the engine.
import type { Node } from './valibot.ts';

export function aliasOf(entry: Node): string | undefined {
  return entry.alias ?? (entry.wrapped && aliasOf(entry.wrapped));
}

/** The schemas that a variant's branch has for the tag. */
export function tagsOf(option: Node, key: string): Node[] {
  const tag = option.entries?.[key];
  return tag ? [tag] : (option.options ?? []).flatMap((inner) => tagsOf(inner, key));
}
