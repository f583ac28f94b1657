import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration, type ViteUserConfig } from 'vitest/config';
import { reactCompiler } from './packages/react/src/testing/react-compiler.ts';
import { launchOptions } from './scripts/chromium.js';
import library from './vite.config.ts';

/** Takes the packages that a folder of `packages/react/peers` lists from there. */
function withPeers(end: 'oldest' | 'newest'): ViteUserConfig {
  const folder = fileURLToPath(new URL(`packages/react/peers/${end}`, import.meta.url));
  const names = Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).devDependencies);
  return {
    resolve: { alias: [{ find: RegExp(`^(${names.join('|')})(?=/|$)`), replacement: `${folder}/node_modules/$1` }] },
    define: { 'import.meta.env.PEERS': JSON.stringify(end) },
  };
}

/** These play random events for a minute, and are left to `pnpm test:slow`. */
const RANDOM = 'packages/react/src/{agreement,model}.browser.test.tsx';

function inChromium(name: string, files: string, end: 'oldest' | 'newest'): TestProjectInlineConfiguration {
  return {
    ...withPeers(end),
    extends: true,
    plugins: [reactCompiler()],
    optimizeDeps: {
      entries: [files],
      include: ['react/jsx-dev-runtime', ...(end === 'oldest' ? [] : ['react/compiler-runtime'])],
    },
    test: {
      name,
      include: [files],
      // React 18 has no runtime for the compiler built in.
      exclude: end === 'oldest' ? ['**/compiled.browser.test.tsx'] : files === RANDOM ? [] : [RANDOM],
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
    // The default spares one core, which on two doubles the time.
    maxWorkers: '100%',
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
      inChromium('browser', 'packages/*/src/**/*.browser.test.{ts,tsx}', 'newest'),
      inChromium('random', RANDOM, 'newest'),
      inChromium('oldest-peers', 'packages/react/src/**/*.browser.test.tsx', 'oldest'),
    ],
  },
});

export default config;
