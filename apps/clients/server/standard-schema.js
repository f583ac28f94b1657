import { getRequestListener } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { initTRPC, StandardSchemaV1Error } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { toStandardSchema } from 'formglot/http';
import * as f from 'formglot/schema';
import { Hono } from 'hono';
import * as v from 'valibot';
import { saveUser } from './users.js';

const User = toStandardSchema(v.object({ name: v.pipe(f.text(), v.minLength(3)), email: f.email() }));

const t = initTRPC.create({
  isDev: false,
  errorFormatter: ({ shape, error: { cause } }) => ({
    ...shape,
    data: { ...shape.data, issues: cause instanceof StandardSchemaV1Error ? cause.issues : undefined },
  }),
});

export const standardTrpc = createHTTPHandler({
  basePath: '/api/standard/trpc/',
  router: t.router({ createUser: t.procedure.input(User).mutation(({ input }) => saveUser(input)) }),
});

const app = new Hono().post('*', sValidator('json', User), (c) => c.json(saveUser(c.req.valid('json'))));
export const standardHono = getRequestListener(app.fetch, { overrideGlobalObjects: false });
