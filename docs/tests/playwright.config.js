// Runs the examples that scripts/check-docs.js has written to docs/.examples. Start it through that script.
import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

export default defineConfig({
  // The testing guide's example is a test itself.
  projects: [{ name: 'guides' }, { name: 'testing guide', testDir: '../.examples/guides/testing/tests' }],
  // The built package is linked, so Playwright would take it for a source and compile it.
  build: { external: ['**/dist/**'] },
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  webServer: {
    command: 'node serve.js',
    // The group's name becomes that of an environment variable.
    wait: { stdout: /(?<examples_url>http:\/\/127\.0\.0\.1:\d+)\// },
    timeout: 120_000,
  },
  // The workers read this file again, after the server has started.
  use: { baseURL: process.env.EXAMPLES_URL, launchOptions: launchOptions(), locale: 'en-US' },
});
