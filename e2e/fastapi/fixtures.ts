import { fileURLToPath } from 'node:url';
import { test as base } from '../fixtures.ts';
import { type Server, startProcess } from '../start-process.ts';

/** Where a page finds the FastAPI app, on the page's own origin: the demo's CSP allows no other. */
export const FASTAPI = '/api/fastapi';

const APP = fileURLToPath(new URL('app.py', import.meta.url));
/** Debian's packages are for the system's Python, which need not be the first on PATH. */
const { FASTAPI_PYTHON = '/usr/bin/python3' } = process.env;

/** The demo's fixtures, with the page's requests below `FASTAPI` passed on to the running app. */
export const test = base.extend<object, { fastapi: Server }>({
  fastapi: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const server = await startProcess(FASTAPI_PYTHON, [APP, '--root-path', FASTAPI]);
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, fastapi }, use) => {
    await page.route(`${FASTAPI}/**`, async (route) => {
      const { pathname, search } = new URL(route.request().url());
      const response = await route.fetch({ url: `${fastapi.url}${pathname.slice(FASTAPI.length)}${search}` });
      await route.fulfill({ response });
    });
    await use(page);
  },
});
