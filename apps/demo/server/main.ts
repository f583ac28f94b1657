import { fileURLToPath } from 'node:url';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { api } from './api.ts';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4280;
const { PORT } = process.env;

const contentSecurityPolicy = {
  defaultSrc: ["'self'"],
  // sonner adds its stylesheet as a <style> element.
  styleSrc: ["'self'", "'unsafe-inline'"],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

const app = new Hono()
  .use(secureHeaders({ contentSecurityPolicy, strictTransportSecurity: false }))
  .route('/api', api)
  // Once built, this file is in dist/server and the page in dist/client.
  .get('*', serveStatic({ root: fileURLToPath(new URL('../client', import.meta.url)) }));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function listen(port: number): void {
  const server = serve({ fetch: app.fetch, hostname: HOST, port }, (address) =>
    console.log(`Formglot demo: http://${HOST}:${address.port}`),
  );
  // Port 0 asks the system for a free one.
  server.on('error', (error) => (PORT || !port ? fail(`Cannot serve the demo: ${error.message}`) : listen(0)));
}

if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65_535)) {
  fail(`PORT must be a number from 0 to 65535, but is "${PORT}"`);
}
listen(Number(PORT || DEFAULT_PORT));
