import { randomUUID } from 'node:crypto';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { toNodeHandler } from 'better-auth/node';
import { saveUser, TAKEN_EMAIL } from './users.js';

export async function startBetterAuth(baseURL) {
  const auth = betterAuth({
    baseURL,
    secret: randomUUID(),
    database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
    emailAndPassword: { enabled: true },
    // Sign-up answers a failure of the user's own row with a 422. One in the session's row is a 500.
    databaseHooks: { session: { create: { before: async (_, context) => void saveUser(context.body) } } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
  await auth.api.signUpEmail({ body: { name: 'First', email: TAKEN_EMAIL, password: 'correct horse' } });
  return toNodeHandler(auth);
}
