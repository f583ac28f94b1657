// Tests the packed package in other people's stacks: `node scripts/check-stacks.js [name…]`, by default in all of them.
// Each is a folder of apps/ that is outside the workspace, with an npm lockfile and a `test` script of its own.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const STACKS = ['clients', 'unit-tests', 'nextjs', 'react-router'];

const root = fileURLToPath(new URL('..', import.meta.url));
const names = process.argv.length > 2 ? process.argv.slice(2) : STACKS;
const unknown = names.filter((name) => !STACKS.includes(name));
if (unknown.length) throw new Error(`No such stack: ${unknown.join(', ')}. There are: ${STACKS.join(', ')}`);

// A package manager's own settings must not leak into the stack's.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)/.test(name)));
const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const INSTALL_FLAGS = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];

/** `npm ci` starts from nothing, so it is left out while the files that it reads are unchanged. */
function installLocked(stack) {
  const inputs = ['package.json', 'package-lock.json', '.npmrc'].map((name) => join(stack, name)).filter(existsSync);
  const hash = createHash('sha256')
    .update(inputs.map((file) => readFileSync(file, 'utf8')).join())
    .digest('hex');
  const stamp = join(stack, 'node_modules/.installed-from');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  npm(stack, 'ci', ...INSTALL_FLAGS);
  writeFileSync(stamp, hash);
}

const scratch = mkdtempSync(join(tmpdir(), 'formglot-stacks-'));
try {
  const tarball = join(scratch, npm(root, 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1));
  for (const name of names) {
    const stack = join(root, 'apps', name);
    installLocked(stack);
    // The tarball's hash changes with every commit, so it stays out of the lockfile.
    npm(stack, 'install', '--no-save', ...INSTALL_FLAGS, tarball);
    const hasPassed = spawnSync('npm', ['test'], { cwd: stack, env, stdio: 'inherit' }).status === 0;
    console.log(`${name}: ${hasPassed ? 'passed' : 'failed'}`);
    if (!hasPassed) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
