import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildEnvironmentOptions, defineConfig, type UserConfig } from 'vite';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const manifest = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

/** package.json is the one list of entries: `./dist/x/src/y.js` is built from `packages/x/src/y.ts`. */
function entriesIn(...fields: unknown[]): Record<string, string> {
  const names = JSON.stringify(fields).match(/(?<=dist\/)\w+\/src\/[\w/-]+(?=\.js)/g) ?? [];
  const catalogs = readdirSync(`${packages}/messages/locales`).map((file) => `messages/locales/${file}`);
  const files = [...names.map((name) => `${name}.ts`), ...catalogs];
  return Object.fromEntries(files.map((file) => [file.replace(/\.\w+$/, ''), `${packages}/${file}`]));
}

const esm: BuildEnvironmentOptions = {
  lib: { entry: entriesIn(manifest.exports, manifest.imports, manifest.bin), formats: ['es'] },
  rolldownOptions: {
    external: (id) => !id.startsWith('.') && !id.startsWith('\0') && !id.startsWith('@formglot/') && !isAbsolute(id),
    // One output file per source file lets an app's bundler drop what it does not use, and keeps "use client".
    output: { preserveModules: true, preserveModulesRoot: packages, entryFileNames: '[name].js' },
  },
};

// These two are ESM only, so the CommonJS build holds a copy of each, with its licence.
const required = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => name !== 'gettext-parser' && name !== 'marked',
);

/** For loaders that cannot require ESM, such as Jest's. It has every catalog, and no `import()`. */
const commonjs: BuildEnvironmentOptions = {
  outDir: 'dist/cjs',
  lib: { entry: entriesIn(manifest.exports), formats: ['cjs'] },
  license: { fileName: 'licenses.md' },
  rolldownOptions: {
    platform: 'node',
    external: (id) => isBuiltin(id) || required.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [
      {
        name: 'eager-imports',
        resolveId: {
          order: 'pre',
          filter: { id: /^#/ },
          handler: (id) => `${packages}/${manifest.imports[id].node.replace(/^\.\/dist\/(.*)js$/, '$1ts')}`,
        },
      },
    ],
    output: {
      entryFileNames: '[name].js',
      chunkFileNames: 'chunks/[name].js',
      exports: 'named',
      esModule: true,
      dynamicImportInCjs: false,
    },
  },
};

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
    rolldownOptions: { onLog: (level, log, handle) => log.code === 'MODULE_LEVEL_DIRECTIVE' || handle(level, log) },
  },
  // In this order, since the first empties dist/.
  environments: { client: { build: esm }, commonjs: { consumer: 'client', build: commonjs } },
});

export default config;
