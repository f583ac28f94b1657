import { initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { saveUser, User } from './users.js';

const t = initTRPC.create({ isDev: false });

export const trpc = createHTTPHandler({
  basePath: '/api/trpc/',
  router: t.router({ createUser: t.procedure.input(User).mutation(({ input }) => saveUser(input)) }),
});
