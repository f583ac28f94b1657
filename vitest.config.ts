import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration, type ViteUserConfig } from 'vitest/config';
import { reactCompiler } from './packages/react/src/testing/react-compiler.ts';
import { launchOptions } from './scripts/chromium.js';
import library from './vite.config.ts';

const otherPeers = fileURLToPath(new URL('packages/react/other-peers/node_modules', import.meta.url));

function inChromium(name: string, files: string, more: ViteUserConfig = {}): TestProjectInlineConfiguration {
  return {
    ...more,
    extends: true,
    plugins: [reactCompiler()],
    optimizeDeps: {
      entries: [files],
      include: ['react/jsx-dev-runtime', ...(more.resolve ? [] : ['react/compiler-runtime'])],
    },
    test: {
      name,
      include: [files],
      // React 18 has no runtime for the compiler built in.
      exclude: more.resolve ? ['**/compiled.browser.test.tsx'] : [],
      testTimeout: 30_000,
      expect: { poll: { timeout: 5000 } },
      // These tests share one keyboard and one focus.
      fileParallelism: false,
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: 'chromium' }],
      },
    },
  };
}

const config: ViteUserConfig = defineConfig({
  resolve: library.resolve,
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          setupFiles: ['packages/schema/src/testing/guard-prototypes.ts'],
          include: ['packages/**/*.test.{ts,tsx}'],
          exclude: ['**/*.browser.test.*', '**/node_modules'],
        },
      },
      inChromium('browser', 'packages/*/src/**/*.browser.test.{ts,tsx}'),
      inChromium('other-peers', 'packages/react/src/**/*.browser.test.tsx', {
        resolve: {
          alias: [{ find: /^(react|react-dom|i18next|react-i18next)(?=\/|$)/, replacement: `${otherPeers}/$1` }],
        },
        define: { 'import.meta.env.REACT_MAJOR': '18' },
      }),
    ],
  },
});

export default config;
