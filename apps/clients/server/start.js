import { buildPage } from '../../../e2e/build-page.ts';
import { serve } from '../../../e2e/serve.ts';
import { startBetterAuth } from './better-auth.js';
import { graphql } from './graphql.js';
import { rest } from './rest.js';
import { safeAction } from './safe-action.js';
import { standardHono, standardTrpc } from './standard-schema.js';
import { gotrue, postgrest } from './supabase.js';
import { trpc } from './trpc.js';

/** Playwright's global set-up. A worker is replaced after each failure, so it would bundle the page again and again. */
export default async function start() {
  const server = await serve((request, response) => {
    if (request.method === 'POST' && request.headers['x-fault'] === 'drop') {
      return request.resume().on('end', () => request.socket.destroy());
    }
    const [, listener] = routes.find(([prefix]) => request.url.startsWith(prefix));
    listener(request, response);
  });
  const routes = [
    ['/api/users', rest],
    ['/api/trpc/', trpc],
    ['/api/standard/trpc/', standardTrpc],
    ['/api/standard/hono', standardHono],
    ['/api/graphql', graphql],
    ['/api/supabase/rest/v1/profiles', postgrest],
    ['/api/supabase/auth/v1/signup', gotrue],
    ['/api/auth/', await startBetterAuth(server.url)],
    ['/api/action', safeAction],
    ['/', await buildPage(new URL('../page/main.jsx', import.meta.url))],
  ];
  process.env.SERVER_URL = server.url;
  return server.stop;
}
