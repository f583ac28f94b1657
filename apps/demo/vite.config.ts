import { defineConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };

export default defineConfig({
  logLevel: 'warn',
  // The linked toolkit would otherwise take its peers from its own folder, which may hold other copies.
  resolve: { dedupe: Object.keys(manifest.dependencies) },
  builder: {},
  environments: {
    // "use client" means nothing to an app with no server components.
    client: { build: { outDir: 'dist/client', rolldownOptions: { checks: { moduleLevelDirective: false } } } },
    ssr: {
      resolve: { noExternal: true },
      build: { outDir: 'dist/server', copyPublicDir: false, rolldownOptions: { input: 'server/main.ts' } },
    },
  },
});
