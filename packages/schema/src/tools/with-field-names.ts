import { inspect } from '../describe/inspect.ts';
import { aliasOf } from '../engine/entry-keys.ts';
import type { Node } from '../engine/valibot.ts';
import { isPlainObject } from '../is-same.ts';

function coresOf(node: Node | undefined, value: unknown): Node[] {
  const core = node && inspect(node, value).core;
  if (!core) return [];
  return /^(union|variant|intersect)$/.test(core.type) ? core.options.flatMap((each) => coresOf(each, value)) : [core];
}

function rename(nodes: readonly (Node | undefined)[], value: unknown): unknown {
  const cores = nodes.flatMap((node) => coresOf(node, value));
  const isFile = cores.length > 0 && cores.every((core) => /^(file|blob)$/.test(core.field?.kind ?? core.type));
  // A record has a file's address, which no file input can show.
  if (isFile && [value].flat().every((part) => typeof part === 'string')) return undefined;
  if (!cores.length || !(Array.isArray(value) || isPlainObject(value))) return value;
  if (Array.isArray(value)) {
    const itemsAt = (index: number) => cores.map((core) => core.items?.[index] ?? core.item ?? core.rest);
    return value.map((item, index) => rename(itemsAt(index), item));
  }
  const entries = cores.flatMap((core) => Object.entries(core.entries ?? {}));
  const keys = new Map(entries.map(([key, entry]) => [aliasOf(entry), key]));
  const partsAt = (key: string) =>
    cores.map((core) =>
      core.entries && Object.hasOwn(core.entries, key) ? core.entries[key] : (core.value ?? core.rest),
    );
  return Object.fromEntries(
    Object.entries(value).map(([given, part]) => {
      const key = keys.get(given) ?? given;
      return [key, rename(partsAt(key), part)];
    }),
  );
}

/** A record as a form holds it. Each alias is its field's own key, or it would win over what is typed there. */
export function withFieldNames(schema: Node, record: unknown): unknown {
  return rename([schema], schema.fromRecord?.(record) ?? record);
}
