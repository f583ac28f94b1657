import { randomUUID } from 'node:crypto';
import { z } from 'zod';

export const TAKEN_EMAIL = 'taken@example.com';
/** Saving a user with this address fails inside the server. */
export const CRASHING_EMAIL = 'crash@example.com';

export const User = z.object({ name: z.string().min(3), email: z.email(), password: z.string().min(8) });

export function saveUser({ name, email }) {
  if (email === CRASHING_EMAIL) throw new Error('Connection terminated unexpectedly');
  return { id: randomUUID(), name, email };
}
