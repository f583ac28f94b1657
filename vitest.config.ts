import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { launchOptions } from './scripts/chromium.js';
import library from './vite.config.ts';

const config: ViteUserConfig = defineConfig({
  resolve: library.resolve,
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/**/*.test.{ts,tsx}'],
          exclude: ['**/*.browser.test.*', '**/node_modules'],
        },
      },
      {
        extends: true,
        optimizeDeps: { entries: ['packages/*/src/**/*.browser.test.{ts,tsx}'], include: ['react/jsx-dev-runtime'] },
        test: {
          name: 'browser',
          include: ['packages/*/src/**/*.browser.test.{ts,tsx}'],
          testTimeout: 30_000,
          expect: { poll: { timeout: 5000 } },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});

export default config;
