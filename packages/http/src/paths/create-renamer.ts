import type { Path } from '@formglot/schema';
import { keysIn, type Segment } from './to-segments.ts';

/**
 * Maps a backend's field names to the form's. A key is a whole name, with `*` for any row, or a single key at any
 * depth. An entry applies only where the form has its target; of a list of targets, the first that exists is used.
 *
 * @example
 * const names: Names = { zip: 'postalCode', 'lines.*.unit_cost': 'items.*.price' };
 */
export type Names = Readonly<Record<string, string | readonly string[]>>;

interface Renaming {
  /** How many segments it stands for. */
  readonly length: number;
  readonly target: Path;
}

/** Gives what `names` makes of the segments from `start` on, the longest names first. */
export type Renamer = (segments: readonly Segment[], start: number) => Renaming[];

/** A dot can part two keys, or be part of one. */
function readingsOf(name: string): Path[] {
  const keys = keysIn({ name });
  return keys.length > 1 ? [keys, [name]] : [keys];
}

export function createRenamer(names: Names = {}): Renamer {
  const entries = Object.entries(names)
    .flatMap(([name, targets]) => {
      const paths = [targets].flat().flatMap((target) => (target ? readingsOf(target) : [[]]));
      return readingsOf(name).flatMap((keys) => paths.map((target) => ({ pattern: keys.map(String), target })));
    })
    .sort((a, b) => b.pattern.length - a.pattern.length);

  return (segments, start) =>
    entries
      .filter(
        ({ pattern }) =>
          start + pattern.length <= segments.length &&
          pattern.every((key, offset) => key === '*' || key === `${segments[start + offset]?.key}`),
      )
      .map(({ pattern, target }) => {
        const rows = segments.slice(start).filter((_, offset) => pattern[offset] === '*');
        return {
          length: pattern.length,
          target: target.map((key) => (key === '*' ? (rows.shift()?.key ?? key) : key)),
        };
      });
}
