// Tries each limit of the built package in a process of its own, under a cap on memory and on time.
// `node scripts/check-limits.js dump` runs only the cases with that word in their name. `--time` prints what each took.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CASES } from './limits/cases.js';

const HEAP_MB = 256;
/** Far above what any case needs: it tells a hang from an answer, and measures nothing. */
const SECONDS = 60;

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { time: { type: 'boolean' } } });
const runner = fileURLToPath(new URL('limits/run-case.js', import.meta.url));

function outcomeOf(name, heapMb = HEAP_MB) {
  const cwd = mkdtempSync(join(tmpdir(), 'formglot-limits-'));
  const args = [`--max-old-space-size=${heapMb}`, '--expose-gc', runner, name];
  const options = { cwd, encoding: 'utf8', timeout: SECONDS * 1000, killSignal: 'SIGKILL' };
  const { error, status, signal, stdout, stderr } = spawnSync(process.execPath, args, options);
  rmSync(cwd, { recursive: true });
  if (flags.time) console.log(`${name}: ${stderr.trim()}`);
  if (error?.code === 'ETIMEDOUT') return `no answer in ${SECONDS} seconds`;
  if (error) return error.message;
  if (stderr.includes('heap out of memory')) return `more than ${heapMb} MB of heap`;
  return status === 0 ? stdout.trim() : `ended with ${signal ?? status}: ${stderr}`;
}

const chosen = Object.entries(CASES).filter(([name]) => name.includes(positionals[0] ?? ''));
const failed = chosen.filter(([name, [expected, , heapMb]]) => {
  const outcome = outcomeOf(name, heapMb);
  const holds = typeof expected === 'string' ? outcome === expected : expected.test(outcome);
  if (!holds) console.error(`${name}: expected ${expected}, got ${outcome.slice(0, 300)}`);
  return !holds;
});
console.log(`${chosen.length - failed.length} of ${chosen.length} cases held`);
if (failed.length || !chosen.length) process.exitCode = 1;
