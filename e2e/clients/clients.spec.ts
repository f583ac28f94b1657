import type { RequestListener, ServerResponse } from 'node:http';
import type { Page } from '@playwright/test';
import de from 'formglot/locales/de';
import { createTranslator } from 'formglot/messages';
import { expect } from 'formglot/playwright';
import { type Fault, problem } from 'formglot/schema';
import { buildPage } from '../build-page.ts';
import { test as base } from '../fixtures.ts';
import { serve } from '../serve.ts';
import { CLIENTS } from './clients.ts';

type Answer = (response: ServerResponse) => void;

const test = base.extend<{ api: { answer: Answer } }, { site: RequestListener }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  site: [async ({}, use) => use(await buildPage(new URL('page.tsx', import.meta.url))), { scope: 'worker' }],
  // biome-ignore lint/correctness/noEmptyPattern: as above
  api: ({}, use) => use({ answer: json(200, {}) }),
  server: async ({ site, api }, use) => {
    const server = await serve((request, response) =>
      request.method === 'POST' ? request.resume().on('end', () => api.answer(response)) : site(request, response),
    );
    await use(server);
    await server.stop();
  },
});

function text(status: number, body: string, headers = {}): Answer {
  return (response) => response.writeHead(status, headers).end(body);
}

function json(status: number, body: unknown, headers = {}): Answer {
  return text(status, JSON.stringify(body), { 'content-type': 'application/json', ...headers });
}

const translator = createTranslator({ catalogs: { de } });
const inGerman = (fault: Fault | string) => translator.translate(problem('', fault), { locale: 'de' }).message;
const html = (status: number, title: string) =>
  text(status, `<html><body><h1>${status} ${title}</h1></body></html>`, { 'content-type': 'text/html' });

const TOO_SHORT = json(422, {
  detail: [{ type: 'string_too_short', loc: ['body', 'full_name'], msg: 'Too short', ctx: { min_length: 3 } }],
});
const CUT_OFF = '{"detail":[{"type":"missing","loc":["bo';
const WAIT = { code: 'rate_limited', params: { retry_after: 120 } };

const FAILURES: [string, Answer, Fault | string][] = [
  ['an HTML 502', html(502, 'Bad Gateway'), 'server_error'],
  ['a stack trace', json(500, { message: 'TypeError: x is null\n    at save (app.js:3:7)' }), 'server_error'],
  ['an empty body', text(400, ''), 'request_refused'],
  ['a cut-off body', text(422, CUT_OFF, { 'content-type': 'application/json' }), 'request_refused'],
  ['401', json(401, { detail: 'Not authenticated' }), 'unauthorized'],
  ['403', text(403, 'Forbidden'), 'forbidden'],
  ['404', html(404, 'Not Found'), 'not_found'],
  ['409', json(409, {}), 'conflict'],
  ['413', html(413, 'Request Entity Too Large'), 'payload_too_large'],
  ['429', json(429, { message: 'Too Many Attempts.' }, { 'retry-after': '120' }), WAIT],
];

/** Returns once the German catalog is there, which is a lazy chunk too. */
async function open(page: Page, query: Record<string, string>) {
  const catalog = page.waitForEvent('requestfinished', (request) => request.url().includes('/de-'));
  await page.goto(`/?${new URLSearchParams(query)}`);
  await catalog;
}

for (const client of Object.keys(CLIENTS)) {
  test.describe(client, () => {
    test('a 422 lands at its field, and a success clears it', async ({ api, demo, page }) => {
      await open(page, { client });
      api.answer = TOO_SHORT;
      await demo.submit();
      await expect(page).toHaveFieldError('fullName', 'Bitte mindestens 3 Zeichen eingeben');
      await expect(demo.input('fullName')).toHaveAttribute('aria-invalid', 'true');

      api.answer = json(200, {});
      await demo.submit();
      await expect(page.locator('output')).toBeVisible();
      await expect(demo.summary).toBeHidden();
    });

    test('each other failure is one German sentence for the form', async ({ api, demo, page }) => {
      for (const [name, answer, fault] of FAILURES) {
        await test.step(name, async () => {
          await open(page, { client });
          api.answer = answer;
          await demo.submit();
          await expect(demo.summaryLines).toHaveText([inGerman(fault)]);
        });
      }
    });

    test('a connection that breaks off in the body is one sentence', async ({ api, demo, page }) => {
      await open(page, { client });
      api.answer = (response) =>
        response.writeHead(422, { 'content-length': 500 }).write(CUT_OFF, () => response.socket?.end());
      await demo.submit();
      // axios rejects without the status once the body fails.
      const code = client.startsWith('axios') ? 'network_error' : 'request_refused';
      await expect(demo.summaryLines).toHaveText([inGerman(code)]);
    });

    test('a time-out, being offline and an unreachable server are told apart', async ({ api, demo, page, server }) => {
      await open(page, { client, timeout: '50' });
      api.answer = () => {};
      await demo.submit();
      await expect(demo.summaryLines).toHaveText([inGerman('timeout')]);

      await open(page, { client });
      const scripts: string[] = [];
      page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
      await page.context().setOffline(true);
      await demo.submit();
      await expect(demo.summaryLines).toHaveText([inGerman('offline')]);
      expect(scripts).toEqual([]);

      await page.context().setOffline(false);
      api.answer = TOO_SHORT;
      await demo.submit();
      await expect(page).toHaveFieldError('fullName');
      // The readers were not loaded while the page was offline.
      expect(scripts).not.toEqual([]);

      await server.stop();
      await demo.submit();
      await expect(demo.summaryLines).toHaveText([inGerman('network_error')]);
      await demo.expectValues({ fullName: 'Al' });
    });
  });
}

test('while the readers cannot be loaded the status speaks, and later they are', async ({
  api,
  demo,
  page,
  complaints,
}) => {
  await open(page, { client: 'fetch' });
  await page.route('/assets/**', (route) => route.abort('internetdisconnected'));
  api.answer = json(429, {}, { 'retry-after': '120' });
  await demo.submit();
  await expect(demo.summaryLines).toHaveText([inGerman(WAIT)]);
  api.answer = TOO_SHORT;
  await demo.submit();
  await expect(demo.summaryLines).toHaveText([inGerman('request_refused')]);

  await page.unrouteAll();
  await demo.submit();
  await expect(page).toHaveFieldError('fullName', 'Bitte mindestens 3 Zeichen eingeben');
  expect(new Set(complaints.splice(0))).toEqual(new Set(['Failed to load resource: net::ERR_INTERNET_DISCONNECTED']));
});
