import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

export default defineConfig({
  testDir: 'tests',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  retries: 0,
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 30_000 },
  webServer: {
    command: 'react-router-serve build/server/index.js',
    // With no PORT, it takes a free one.
    env: { HOST: '127.0.0.1' },
    // The group's name becomes that of an environment variable.
    wait: { stdout: /(?<server_url>http:\/\/127\.0\.0\.1:\d+)\)/ },
    timeout: 120_000,
  },
  // The workers read this file again, after the server has started.
  use: { baseURL: process.env.SERVER_URL, launchOptions: launchOptions(), locale: 'en-US' },
});
