// react-hook-form splits names at dots and brackets, makes a list for a numeric key, refuses `constructor`, and keeps
// its own data in `_f`. It holds such keys in a disguise. A disguised key needs no disguise, so doing it twice is safe.

import { type Path, toPath } from '@formglot/schema';
import { isPlainObject, type Key } from '@formglot/schema/internal.ts';

const MARK = '\ue000';
const AWKWARD = /[.[\]'"|,]|^(constructor|prototype|__proto__|hasOwnProperty|_f)$/;

export function disguise(key: Key): Key {
  if (typeof key === 'number' || (Number.isNaN(+key) && !AWKWARD.test(key))) return key;
  return MARK + key.replace(/[.[\]'"|,%]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function undisguise(key: string): string {
  return key[0] === MARK ? key.slice(1).replace(/%../g, decodeURIComponent) : key;
}

function mapKeys(value: unknown, rename: (key: string) => Key): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => mapKeys(item, rename));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [rename(key), mapKeys(part, rename)]));
}

/** A copy, for react-hook-form. */
export const toRhfValue = (value: unknown): unknown => mapKeys(value, disguise);
/** A copy, with the keys as the schema has them. */
export const fromRhfValue = (value: unknown): unknown => mapKeys(value, undisguise);

export function toRhfName(path: Path): string {
  return path.map(disguise).join('.');
}

export function fromRhfName(name: string): Path {
  return toPath(name).map((key) => (typeof key === 'string' ? undisguise(key) : key));
}
