// Builds the workspace packages into dist/, the one package that users install.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createBuilder } from 'vite';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await (await createBuilder({ logLevel: 'warn' })).buildApp();

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist'], {
  stdio: 'inherit',
});

// tsc keeps `@formglot/x` and `.ts` in declarations. Neither exists once the package is installed.
// `#catalogs` does, but has the same types under every condition.
for (const entry of readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
  const file = posix.join('dist', entry.replaceAll('\\', '/'));
  const toRelative = (_, name, module = 'index.ts') =>
    `'${posix.relative(posix.dirname(file), 'dist')}/${name}/src/${module}'`;
  const text = readFileSync(file, 'utf8')
    .replace(/(?<=from )['"]#catalogs['"]/g, "'@formglot/messages/built-in.ts'")
    .replace(/['"]@formglot\/(\w+)(?:\/([^'"]+))?['"]/g, toRelative)
    .replace(/(['"]\.[^'"]+)\.tsx?(['"])/g, '$1.js$2');
  writeFileSync(file, text);
}

writeFileSync(
  'dist/messages/locales/catalog.d.ts',
  '/** The shipped messages of one language by code, for the `catalogs` of `createTranslator`. */\n' +
    'declare const catalog: Readonly<Record<string, string>>;\nexport default catalog;\n',
);

// TypeScript takes a declaration for CommonJS or ESM by the package.json above it, so CommonJS needs its own copy.
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');
for (const name of readdirSync('dist', { recursive: true })) {
  if (name.endsWith('.d.ts') && !/^cli\b/.test(name)) cpSync(`dist/${name}`, `dist/cjs/${name}`);
}

copyFileSync('packages/react/src/styles.css', 'dist/styles.css');
// TypeScript refuses an import that it cannot resolve, also one that is only for its effect.
writeFileSync('dist/styles.d.ts', 'export {};\n');
