import { type Path, toPath } from '@formglot/schema/path.ts';
import { type Segment, toSegments } from './to-segments.ts';

/**
 * From a backend's name to the form's: a whole name, with `*` for rows, or one segment at any depth. An entry applies
 * only where its target exists, so a list can give the targets that one name has in different groups.
 *
 * @example
 * { zip: 'postalCode', 'lines.*.unit_cost': 'items.*.price' }
 */
export type Names = Readonly<Record<string, string | readonly string[]>>;

export interface Renaming {
  /** How many segments it stands for. */
  readonly length: number;
  readonly target: Path;
}

/** Gives what `names` makes of the segments from `start` on, the longest names first. */
export type Renamer = (segments: readonly Segment[], start: number) => Renaming[];

export function createRenamer(names: Names = {}): Renamer {
  const entries = Object.entries(names)
    .flatMap(([name, targets]) => {
      const keys = toSegments({ name }).map(({ key }) => `${key}`);
      // A dot can also be part of one key, on either side.
      const patterns = keys.length > 1 ? [keys, [name]] : [keys];
      const paths = [targets].flat().flatMap((to) => (toPath(to).length > 1 ? [toPath(to), [to]] : [toPath(to)]));
      return patterns.flatMap((pattern) => paths.map((target) => ({ pattern, target })));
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
