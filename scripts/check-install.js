// Installs the package as users do, outside the checkout: from a packed tarball, and from git (the last commit).
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'formglot-install-'));
const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const tested = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);
// A package manager's own settings must not leak into the app's.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)/.test(name)));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Far more than `types.tsx` needs, and far fewer than names without a bound would take. */
const MOST_INSTANTIATIONS = 400_000;

/** The conditions that each target resolves with, and how it gets its catalogs. Node adds `node` to them all. */
const TARGETS = [
  ['Node', [], 'ready'],
  ['Cloudflare Workers', ['workerd', 'worker', 'browser'], 'ready'],
  ["Next.js's edge runtime", ['edge-light', 'browser'], 'ready'],
  ['A page', ['browser'], 'lazy'],
  ['A web worker', ['worker', 'browser'], 'lazy'],
];

function checkApp(title, packages, entry, compiler = tested('typescript')) {
  const app = mkdtempSync(join(scratch, 'app-'));
  cpSync(join(root, 'scripts/consumer'), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(
    app,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    ...packages,
    ...compiler,
    ...tested('@types/node'),
  );
  const options = [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--jsx',
    'react-jsx',
    '--types',
    'node',
    '--outDir',
    'out',
  ];
  try {
    run(app, 'npx', 'tsc', ...options, entry);
    if (entry === 'client.tsx') {
      const report = run(app, 'npx', 'tsc', ...options, '--skipLibCheck', '--extendedDiagnostics', 'types.tsx');
      const count = Number(/Instantiations:\s*(\d+)/.exec(report)?.[1]);
      assert.ok(count < MOST_INSTANTIATIONS, `The types of a form took ${count} instantiations`);
    }
  } catch (error) {
    throw new Error(`${title}: the app does not compile\n${error.stdout ?? error.message}`);
  }
  assert.equal(run(app, 'node', `out/${entry.replace(/\.tsx?$/, '.js')}`).trim(), 'ok');
  console.log(`${title}: installed, type-checked and ran`);
  return app;
}

/** Node's own `require` gets the ESM build. A loader that cannot require ESM gets the CommonJS one. */
function checkRequire(app) {
  const options = ['--strict', '--target', 'es2023', '--types', 'node', '--outDir', 'out'];
  for (const [module, resolution] of [
    ['preserve', 'bundler'],
    ['node16', 'node16'],
    ['nodenext', 'nodenext'],
  ]) {
    try {
      run(app, 'npx', 'tsc', ...options, '--module', module, '--moduleResolution', resolution, 'required.cts');
    } catch (error) {
      throw new Error(`CommonJS: the app does not compile with ${resolution}\n${error.stdout ?? error.message}`);
    }
  }
  assert.equal(run(app, 'node', 'out/required.cjs').trim(), 'same');
  assert.equal(run(app, 'node', '--no-experimental-require-module', 'out/required.cjs').trim(), 'own');
  console.log('Tarball, from CommonJS: type-checked and ran');
}

try {
  const tarball = join(
    scratch,
    run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
  );
  const client = tested(
    'react',
    'react-dom',
    '@types/react',
    '@types/react-dom',
    'react-hook-form',
    '@hookform/resolvers',
    'sonner',
    'libphonenumber-js',
  );

  const server = checkApp('Tarball, server only', [tarball], 'server.ts');
  writeFileSync(
    join(server, 'pl.po'),
    run(server, 'node_modules/.bin/formglot', 'export', '--format=po', '--locale=pl'),
  );
  const load = `import { fileLoader } from 'formglot/messages/node'; console.log(...(await fileLoader('pl.po').locales()));`;
  assert.equal(run(server, 'node', '--input-type=module', '--eval', load).trim(), 'pl');
  for (const name of ['react', 'react-hook-form', 'sonner', '@playwright/test', 'libphonenumber-js']) {
    assert.ok(!existsSync(join(server, 'node_modules', name)), `A server-only install pulled in ${name}`);
  }
  for (const [target, conditions, expected] of TARGETS) {
    const found = run(server, 'node', ...conditions.map((name) => `--conditions=${name}`), 'catalogs.js').trim();
    assert.equal(found, expected, `${target}: the catalogs are ${found}`);
  }
  const newest = checkApp(
    'Tarball, newest i18next',
    [tarball, ...client, 'i18next@27', 'react-i18next@18'],
    'client.tsx',
  );
  cpSync(join(server, 'pl.po'), join(newest, 'pl.po'));
  checkRequire(newest);
  const oldest = JSON.parse(
    readFileSync(join(root, 'packages/react/peers/oldest/package.json'), 'utf8'),
  ).devDependencies;
  checkApp(
    'Tarball, oldest peers and TypeScript 5.9',
    [
      tarball,
      ...Object.entries(oldest).map((entry) => entry.join('@')),
      ...['@types/react@18', '@types/react-dom@18', ...tested('sonner', 'libphonenumber-js')],
    ],
    'client.tsx',
    ['typescript@5.9'],
  );
  checkApp(
    'Git',
    [`git+${pathToFileURL(root.replace(/[\\/]$/, ''))}`, ...client, ...tested('i18next', 'react-i18next')],
    'client.tsx',
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
