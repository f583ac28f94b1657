import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

export default defineConfig({
  globalSetup: './server/start.js',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  retries: 0,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // The workers read this file again, after the server has started.
  use: { baseURL: process.env.SERVER_URL, launchOptions: launchOptions(), locale: 'en-US' },
});
