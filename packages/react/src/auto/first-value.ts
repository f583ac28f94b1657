import { toDraft } from './draft.ts';
import { isGroup, type Shape } from './shape.ts';

/** A list that needs more rows than this starts with these. */
const MOST_ROWS = 20;

/** Whether a group can be absent. One with a default cannot, since leaving it out sends the default. */
export function canClose({ required, nullable, default: given }: Shape): boolean {
  return nullable || (!required && given === undefined);
}

/** What a group holds when it is opened: the rows that it needs, and at least `least` of them. */
export function openValue(shape: Shape, least = 0): unknown {
  const { kind, items = [], rest, fields, constraints, choices } = shape;
  if (!isGroup(shape)) return choices?.length === 1 ? choices[0] : undefined;
  const needed = Math.min(Math.max(constraints.minLength ?? 0, least), MOST_ROWS);
  const rows = (length: number) => Array.from({ length: rest ? length : 0 }, () => undefined);
  if (kind === 'list') return [...items.map(() => undefined), ...rows(needed - items.length)];
  return fields ? {} : Object.fromEntries(rows(needed).map((value, id) => [toDraft('', id), value]));
}

/** What a field holds before anyone has touched it. */
export function firstValue(shape: Shape): unknown {
  if (shape.default !== undefined) return shape.default;
  if (shape.kind === 'null') return null;
  // A box that has to be ticked is ticked by the person.
  if (canClose(shape) || shape.isRecursive || shape.choices?.[0] === true) return undefined;
  return openValue(shape);
}

/** What a row holds when it is added. */
export function newRowValue(shape: Shape): unknown {
  return shape.default ?? (isGroup(shape) ? openValue(shape) : undefined);
}
