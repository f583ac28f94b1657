import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  resolve: { dedupe: ['react', 'react-dom', 'react-hook-form', 'valibot'] },
  oxc: { jsx: { runtime: 'automatic' } },
  build: { rolldownOptions: { checks: { moduleLevelDirective: false, ineffectiveDynamicImport: false } } },
  preview: {
    host: '127.0.0.1',
    port: 0,
    // Isolation gives `performance.now()` steps of 5 µs, in place of 100.
    headers: { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' },
  },
});
