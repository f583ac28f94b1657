import type { Path } from '@formglot/schema';
import type { Key } from '@formglot/schema/internal.ts';

/**
 * Where a backend says that an error is, as a `path`, a `name` or a `pointer`. With none of the three, the error
 * belongs to the whole form.
 */
export interface RawPath {
  /** Keys that the backend has split itself. Each is taken literally. */
  readonly path?: Path | undefined;
  /** A name as it was sent: `items[0].price`, `order[items][0]`, `$.limits['a.b']`, `limits.example.com`. */
  readonly name?: string | undefined;
  /** A JSON pointer, plain or as a URI fragment: `/items/0/price`, `#/north%20east`. */
  readonly pointer?: string | undefined;
  /** The backend puts a union's class names and tags between the keys, as pydantic does. They are passed over. */
  readonly hasLabels?: boolean | undefined;
}

export interface Segment {
  readonly key: Key;
  /** With its dot or brackets, so that a key which was split in error can be put together again. */
  readonly spelling: string;
}

/** Twice the deepest input that a schema takes, since a union can add a label at each level. */
const MOST_SEGMENTS = 256;
const LONGEST_NAME = 4096;

const INDEX = /^(?:0|[1-9]\d{0,14})$/;
const PART = /\.?\[(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^[\]]*))\]|\.?([^.[]+|\[[^.[]*)|\./gs;

/** A row's index as a number. Any other key stays as it is, also one of digits such as `007`. */
export function toKey(key: Key): Key {
  return INDEX.test(`${key}`) ? Number(key) : key;
}

/** Text that is not percent-encoded after all, such as `100%`, stays as it is. */
export function decodePercents(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function unquote(text: string): string {
  try {
    return JSON.parse(`"${text}"`);
  } catch {
    return text.replace(/\\(["'\\])/g, '$1');
  }
}

function splitName(name: string): Segment[] {
  return Array.from(name.slice(0, LONGEST_NAME).matchAll(PART), ([spelling, double, single, bracketed, bare]) => {
    const quoted = double ?? single;
    return { key: quoted === undefined ? toKey(bracketed ?? bare ?? '') : unquote(quoted), spelling };
  });
}

function splitPointer(pointer: string): Path {
  const isFragment = pointer.startsWith('#');
  const rest = pointer.slice(isFragment ? 1 : 0, LONGEST_NAME);
  const keys = rest ? rest.replace(/^\//, '').split('/', MOST_SEGMENTS) : [];
  return keys.map((key) => toKey((isFragment ? decodePercents(key) : key).replaceAll('~1', '/').replaceAll('~0', '~')));
}

/** Splits a path in any spelling. What lies past the limits is left off, so the error lands on a group above it. */
export function toSegments({ path, name, pointer }: RawPath): Segment[] {
  const literal = (keys: Path) => keys.slice(0, MOST_SEGMENTS).map((key) => ({ key, spelling: `.${key}` }));
  if (path) return literal(path);
  if (pointer !== undefined || name === undefined) return literal(splitPointer(pointer ?? ''));
  if (/^#?\//.test(name)) return literal(splitPointer(name));
  return name ? splitName(name).slice(0, MOST_SEGMENTS) : literal(['']);
}

/** The keys of a path in any spelling. */
export function keysIn(at: RawPath): Key[] {
  return toSegments(at).map(({ key }) => key);
}
