import { test as base } from '@playwright/test';
import type { Browser } from './drivers/browser.ts';
import { startChromium, startFirefox } from './drivers/puppeteer.ts';
import { startWebKit } from './drivers/webkit.ts';

export const ENGINES = ['chromium', 'firefox', 'webkit'] as const;
export type Engine = (typeof ENGINES)[number];

const STARTERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

export const test = base.extend<object, { browsers: Record<Engine, Browser> }>({
  browsers: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const started = new Map<Engine, Browser>();
      try {
        for (const engine of ENGINES) started.set(engine, await STARTERS[engine]());
        console.log([...started].map(([engine, { version }]) => `${engine} ${version}`).join(', '));
        // The loop has filled every key.
        await use(Object.fromEntries(started) as Record<Engine, Browser>);
      } finally {
        await Promise.all([...started.values()].map((browser) => browser.close()));
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
