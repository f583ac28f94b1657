import { expect } from '@playwright/test';
import { SIGN_UP } from './demo-page.ts';
import { test } from './fixtures.ts';
import { startServer } from './start-server.ts';

test('the API checks the same schema, and answers in the language asked for', async ({ request }) => {
  const response = await request.post('/api/users', {
    data: { ...SIGN_UP, email: '', repeat: 'another one' },
    headers: { 'accept-language': 'de' },
  });
  expect(response.status()).toBe(422);
  expect((await response.json()).errors).toMatchObject([
    { field: 'email', code: 'missing' },
    { field: 'repeat', code: 'mismatch' },
  ]);
  expect(response.headers()['content-language']).toBe('de');
});

test('the policy allows no eval and no inline script, and a violation is noticed', async ({ page, complaints }) => {
  const policy = (await page.goto('/'))?.headers()['content-security-policy'];
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/script-src|unsafe-eval/);

  await page.evaluate(() => document.head.append(Object.assign(document.createElement('script'), { text: '0' })));
  await expect.poll(() => complaints).toContain('CSP: script-src-elem');
  complaints.length = 0;
});

test('with no PORT, a second server finds a free port', async () => {
  const first = await startServer('');
  try {
    const second = await startServer('');
    await second.stop();
    expect(second.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(second.url).not.toBe(first.url);
  } finally {
    await first.stop();
  }
});

test('a PORT that is in use, or is no port, is refused with the reason', async ({ server }) => {
  await expect(startServer(new URL(server.url).port)).rejects.toThrow(/Exit code 1: .*already in use/);
  await expect(startServer('http')).rejects.toThrow('PORT must be a number from 0 to 65535, but is "http"');
});
