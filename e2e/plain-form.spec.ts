import { getRequestListener } from '@hono/node-server';
import { expect } from '@playwright/test';
import { validateRequest } from 'formglot/http';
import * as f from 'formglot/schema';
import { Hono } from 'hono';
import * as v from 'valibot';
import { test as base } from './fixtures.ts';
import { serve } from './serve.ts';

const Claim = v.object({
  costs: v.record(v.string(), f.decimal()),
  tags: f.list(f.text()),
  alerts: v.object({ mail: f.boolean() }),
  photo: f.optional(f.file()),
  receipt: f.optional(
    v.pipe(
      f.file(),
      v.transform(({ name, size }) => `${name}, ${size} bytes`),
    ),
  ),
});

const FORM = `<!doctype html><link rel="icon" href="data:,"><form action="/api/claims">
  <input name='costs["a.b"]' value="1.234,50">
  <select name="tags" multiple><option selected>Büro<option selected>Reise</select>
  <input name="alerts.mail" type="checkbox">
  <input name="photo" type="file"><input name="receipt" type="file">
  <button>query</button>
  <button formmethod="post">urlencoded</button>
  <button formmethod="post" formenctype="multipart/form-data">multipart</button>
</form>`;

const app = new Hono()
  .get('/', (c) => c.html(FORM))
  .on(['GET', 'POST'], '/api/claims', async (c) => {
    const result = await validateRequest(c.req.raw, Claim, { readByLocale: true });
    return result.ok ? c.json(result.value) : result.response;
  });

const test = base.extend({
  locale: 'de-DE',
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  server: async ({}, use) => {
    const server = await serve(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
    await use(server);
    await server.stop();
  },
});

const CLAIM = { costs: { 'a.b': '1234.50' }, tags: ['Büro', 'Reise'], alerts: { mail: false } };
const receipt = (size: number) => ({ name: 'Beleg.pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(size) });

for (const [encoding, size, expected] of [
  ['query', 0, CLAIM],
  ['urlencoded', 0, CLAIM],
  ['multipart', 0, CLAIM],
  ['multipart', 3, { ...CLAIM, receipt: 'Beleg.pdf, 3 bytes' }],
  ['multipart', 2_000_000, expect.objectContaining({ status: 413 })],
] as const) {
  test(`Hono reads a German form with no script: ${encoding}, ${size} bytes of file`, async ({ page }) => {
    await page.goto('/');
    if (size) await page.locator('[name="receipt"]').setInputFiles(receipt(size));
    await page.getByRole('button', { name: encoding }).click();
    expect(JSON.parse(await page.locator('pre').innerText())).toEqual(expected);
  });
}
