import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// package.json is the one list of entries: `./dist/x/src/y.js` is built from `packages/x/src/y`.
const targets = JSON.stringify([manifest.exports, manifest.imports, manifest.bin]);
const entries = new Set(targets.match(/(?<=dist)\/\w+\/src\/[\w/-]+(?=\.js)/g));
const catalogs = readdirSync(`${packages}/messages/locales`).map((file) => `${packages}/messages/locales/${file}`);

const config: UserConfig = defineConfig({
  // Aliases and not workspace links, because an install from git builds with npm, which links no workspace.
  resolve: {
    alias: [
      { find: /^@formglot\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@formglot\/(\w+)\//, replacement: `${packages}/$1/src/` },
    ],
  },
  json: { namedExports: false, stringify: false },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: [...[...entries].map((path) => `${packages}${path}.ts`), ...catalogs], formats: ['es'] },
    rolldownOptions: {
      external: (id) => !id.startsWith('.') && !id.startsWith('\0') && !id.startsWith('@formglot/') && !isAbsolute(id),
      // One output file per source file lets an app's bundler drop what it does not use, and keeps "use client".
      output: {
        preserveModules: true,
        preserveModulesRoot: packages,
        entryFileNames: ({ name }) => `${name.replace(/\.json$/, '')}.js`,
      },
      onLog: (level, log, handle) => log.code === 'MODULE_LEVEL_DIRECTIVE' || handle(level, log),
    },
  },
});

export default config;
