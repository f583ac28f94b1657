import { defineConfig } from '@playwright/test';
import { launchOptions } from '../scripts/chromium.js';

export default defineConfig({
  // These need Python, more browsers or other HTTP clients, and have configs of their own.
  testIgnore: ['fastapi/**', 'browsers/**', 'clients/**'],
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  retries: 0,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: launchOptions(), locale: 'en-US', reducedMotion: 'reduce' },
});
