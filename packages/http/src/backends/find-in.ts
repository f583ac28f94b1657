import { isRecord } from '../is-record.ts';
import { decode } from './envelope/decode.ts';
import { namesPlace } from './envelope/names-place.ts';

export type Entry = Readonly<Record<string, unknown>>;

/** The keys under which handlers and frameworks send a validator's errors. */
const WRAPPER =
  /(error|issue|violation|detail|message|problem|param(eter)?|field)s?$|^(data|cause|body|json|response|debug|validation|extensions|properties|extra|inner|exception|shape|_embedded)$|Result$/i;
const DEEPEST = 8;

/** The wrapped members of an object, or of the objects in a list. What is inside a field's error is that field's. */
function membersOf(value: unknown): [string, unknown][] {
  const nodes = Array.isArray(value) ? value.filter((item) => isRecord(item) && !namesPlace(item)) : [value];
  return nodes.flatMap((node) => Object.entries(isRecord(node) ? node : {}).filter(([key]) => WRAPPER.test(key)));
}

/** What `read` makes of the body, or else of each of its wrapped members that are nearest to the top. */
export function findIn<TFound>(
  body: unknown,
  read: (value: unknown, keys: readonly string[]) => readonly TFound[] | undefined,
): TFound[] | undefined {
  let level: [unknown, string[]][] = [[body, []]];
  for (let depth = 0; depth <= DEEPEST; depth++) {
    const found = level.flatMap(([value, keys]) => read(value, keys) ?? []);
    if (found.length) return found;
    level = level.flatMap(([value, keys]) =>
      membersOf(value).map(([key, member]): [unknown, string[]] => [decode(member), [...keys, key]]),
    );
  }
  return undefined;
}

/** The entries of a list in which `isOwn` knows one. A sentence that a handler has added becomes a `message`. */
export function toEntries(list: unknown, isOwn: (entry: Entry) => unknown): Entry[] | undefined {
  if (!Array.isArray(list) || !list.some((entry) => isRecord(entry) && isOwn(entry))) return undefined;
  return list.map((entry) => (typeof entry === 'string' ? { message: entry } : entry)).filter(isRecord);
}

/** `toEntries` for a list anywhere among a body's wrappers. */
export function findEntries(body: unknown, isOwn: (entry: Entry) => unknown): Entry[] | undefined {
  return findIn(body, (list) => toEntries(list, isOwn));
}

/** The objects in a list, or in a list of lists. Anything else has none. */
export function entriesOf(list: unknown): Entry[] {
  return Array.isArray(list) ? list.flat().filter(isRecord) : [];
}
