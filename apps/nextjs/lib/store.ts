// Stands in for a database. It is global, since Next.js may load this module once for each route.
import type { Claim } from './claim';

const shared: typeof globalThis & { claims?: Map<string, Claim> } = globalThis;
shared.claims ??= new Map();
const { claims } = shared;

export const findClaim = (id: string) => claims.get(id);

export const isTaken = (title: string) => title === 'Berlin' || [...claims.values()].some((c) => c.title === title);

export function saveClaim(claim: Claim): string {
  const id = crypto.randomUUID();
  claims.set(id, claim);
  return id;
}
