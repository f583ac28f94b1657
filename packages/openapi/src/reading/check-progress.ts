import type { Conversion } from '../conversion.ts';
import { OpenApiError } from '../openapi-error.ts';
import type { Source } from './source.ts';

/** The schemas that are about the same value. A subtype may extend the schema that lists it, so those are left out. */
function besides({ all, forks, rules: { not, condition, dependents = [] } }: Source): Source[] {
  const branches = forks.flatMap((fork) => (fork.discriminator ? [] : fork.branches));
  const checks = [not, condition?.test, condition?.met, condition?.unmet, ...dependents.map(([, source]) => source)];
  return [...all, ...branches, ...checks.filter((source) => !!source)];
}

/** Refuses a schema that comes back to itself with no property or item between, since no check on it would end. */
export function checkProgress(sources: Iterable<Source>, { limit }: Conversion): void {
  const heights = new Map<Source, number>();
  const open = new Set<Source>();

  function measure(source: Source): number {
    let height = heights.get(source);
    if (height !== undefined) return height;
    height = 1;
    limit('depth', open.add(source).size, source.pointer);
    for (const next of besides(source)) {
      if (open.has(next)) {
        const reason = `this leads back to ${next.pointer} with no property or item between`;
        throw new OpenApiError('circular_ref', next === source.ref ? `${source.pointer}/$ref` : source.pointer, reason);
      }
      height = Math.max(height, measure(next) + 1);
    }
    limit('depth', height, source.pointer);
    open.delete(source);
    heights.set(source, height);
    return height;
  }

  for (const source of sources) measure(source);
}
