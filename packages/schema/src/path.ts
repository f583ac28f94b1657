export type Key = string | number;
/** The keys and row indexes that lead to a field, such as `['items', 1, 'price']`. An empty path is the whole form. */
export type Path = readonly Key[];

const INDEX = /^(?:0|[1-9]\d{0,14})$/;
const NEEDS_QUOTES = /^\d*$|[.[\]"]/;
const SEGMENT = /\[("(?:[^"\\]|\\.)*")\]|\[(\d+)\]|([^.[]+|\[[^.[]*)/g;

/**
 * Joins a path into a field's dotted name. A key that would be misread, such as one with a dot, is quoted.
 *
 * @example
 * f.toFieldName(['items', 1, 'price']); // 'items.1.price'
 * f.toFieldName(['limits', 'a.b']); // 'limits["a.b"]'
 */
export function toFieldName(path: Path): string {
  return path.reduce<string>(childName, '');
}

export function childName(parent: string, key: Key): string {
  if (typeof key === 'string' && NEEDS_QUOTES.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent ? `${parent}.${key}` : `${key}`;
}

const toKey = (key: string): Key => (INDEX.test(key) ? Number(key) : key);

/**
 * Splits a field's name into a path, as the inverse of `toFieldName`. It also reads `items[1].price`.
 *
 * @example
 * f.toPath('items.1.price'); // ['items', 1, 'price']
 */
export function toPath(name: string): Path {
  if (!name.includes('[')) return name.split('.').filter(Boolean).map(toKey);
  return Array.from(name.matchAll(SEGMENT), ([whole, quoted, index, bare]) => {
    const key = index ?? bare;
    if (key !== undefined) return toKey(key);
    try {
      return JSON.parse(quoted ?? '');
    } catch {
      return whole;
    }
  });
}

/** Whether `path` is `prefix`, or lies below it. */
export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, index) => key === path[index]);
}

/** The value at a path. What an object only inherits, such as `constructor`, is not a value. */
export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) value = value && Object.hasOwn(value, key) ? Reflect.get(Object(value), key) : undefined;
  return value;
}
