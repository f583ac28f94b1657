export type Key = string | number;
export type Path = readonly Key[];

const INDEX = /^(?:0|[1-9]\d{0,14})$/;
const NEEDS_QUOTES = /^\d*$|[.[\]"]/;
const SEGMENT = /\[("(?:[^"\\]|\\.)*")\]|\[(\d+)\]|([^.[]+|\[[^.[]*)/g;

/** `['items', 1, 'price']` gives `items.1.price`. A key that would read as something else is quoted: `limits["a.b"]`. */
export function toFieldName(path: Path): string {
  return path.reduce<string>(childName, '');
}

export function childName(parent: string, key: Key): string {
  if (typeof key === 'string' && NEEDS_QUOTES.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent ? `${parent}.${key}` : `${key}`;
}

const toKey = (key: string): Key => (INDEX.test(key) ? Number(key) : key);

/** The inverse of `toFieldName`. It also reads `items[1].price`. */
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
