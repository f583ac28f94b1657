import { test as base, expect } from '@playwright/test';
import { demoPage } from './demo-page.ts';
import type { Server } from './start-process.ts';
import { startServer } from './start-server.ts';

interface Fixtures {
  /** Each test has its own, so it may stop it. */
  server: Server;
  demo: ReturnType<typeof demoPage>;
  /** Console errors and warnings, uncaught exceptions and CSP violations. Any that are left fail the test. */
  complaints: string[];
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
  complaints: async ({ page }, use) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(`${error}`));
    page.on('console', (message) => {
      // Chromium itself logs each failed request, also a 422 that the form handles.
      const isApiFailure = message.location().url.includes('/api/') && message.text().startsWith('Failed to load');
      if (/error|warning/.test(message.type()) && !isApiFailure) complaints.push(message.text());
    });
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => console.error(`CSP: ${event.effectiveDirective}`)),
    );
    await use(complaints);
    expect(complaints).toEqual([]);
  },
  demo: ({ page, complaints: _ }, use) => use(demoPage(page)),
});
