import type { Key } from '@formglot/schema/internal.ts';
import { isRecord } from '../is-record.ts';
import { isSign } from './segment-kinds.ts';
import { decodePercents, toKey } from './to-segments.ts';

/** An object or a list among the form's values, made ready for look-ups. Each gives the form's own key. */
export interface Group {
  readonly exact: (key: Key) => Key | undefined;
  readonly loose: (key: Key) => Key | undefined;
  /** Whether one of its fields holds this, as a discriminator holds a union's tag. */
  readonly holds: (key: Key) => boolean;
  /** The most segments that one of its keys can have been split into. */
  readonly widest: number;
}

const LONGEST_TAG = 100;

function fold(key: unknown): string {
  return `${key}`.toLowerCase().replace(/[_\\-]/g, '');
}

/** Rails takes a nested model as `items_attributes` and reports it as `items`. A form may use either. */
function withoutSuffix(folded: string): string {
  return folded.replace(/(.)attributes$/, '$1');
}

function listGroup({ length }: readonly unknown[]): Group {
  const exact = (key: Key) => {
    const index = toKey(key);
    return typeof index === 'number' && Number.isInteger(index) && index >= 0 && index < length ? index : undefined;
  };
  return { exact, loose: () => undefined, holds: () => false, widest: 1 };
}

function recordGroup(record: Readonly<Record<string, unknown>>): Group {
  // Reversed, so that the first of two keys that fold alike is the one kept.
  const keys = Object.keys(record).reverse();
  const folded = new Map(keys.map((key) => [fold(key), key]));
  const stems = new Map(keys.map((key) => [withoutSuffix(fold(key)), key]));
  const isTag = (value: unknown) =>
    typeof value === 'string' ? value.length <= LONGEST_TAG : typeof value === 'number' || typeof value === 'boolean';
  const tags = new Set(Object.values(record).filter(isTag).map(fold));
  return {
    exact: (key) => (Object.hasOwn(record, key) ? `${key}` : undefined),
    loose(key) {
      const wanted = fold(decodePercents(`${key}`));
      // `__root__` is not a spelling of `root`, nor `__proto__` of `proto`.
      return wanted && !isSign(key) && !/^__.+__$/.test(`${key}`)
        ? (folded.get(wanted) ?? stems.get(withoutSuffix(wanted)))
        : undefined;
    },
    holds: (key) => tags.has(fold(key)),
    widest: keys.reduce((most, key) => Math.max(most, key.split(/[.[\]]/).length), 1),
  };
}

/** A value with no fields below it gives `undefined`. */
export function toGroup(value: unknown): Group | undefined {
  if (Array.isArray(value)) return listGroup(value);
  return isRecord(value) ? recordGroup(value) : undefined;
}
