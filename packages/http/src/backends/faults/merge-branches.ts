import type { RawError } from '../reader.ts';
import { choiceFault } from './choice-fault.ts';

/**
 * The errors worth showing from the branches of a failed union, of which only one has to be satisfied. Those at fields
 * inside the value say the most. At the value itself they would contradict each other, so one is chosen.
 */
export function mergeBranches(errors: readonly RawError[], isInside: (error: RawError) => boolean): RawError[] {
  const inside = errors.filter(isInside);
  const [first] = errors;
  if (inside.length || !first) return inside;

  const choices = errors.flatMap(({ params }) => params?.expected ?? []);
  const isAuthored = ({ text, source }: RawError) => text && !source;
  const best =
    errors.find(isAuthored) ?? errors.find(({ code }) => code && !/_type$|^(literal_error|must_accept)$/.test(code));
  if (best) return [best];
  const { path, name, pointer } = first;
  if (choices.length) return [{ path, name, pointer, ...choiceFault([...new Set(choices)]) }];
  return [errors.find(({ code }) => code) ?? first];
}
