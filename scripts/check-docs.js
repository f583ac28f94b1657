// Checks the README and the manual against the built package: their links, the troubleshooting page's messages, and
// their examples, which are compiled and then run in Chromium. `--no-run` leaves the browser out.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { checkQuotes, writeExamples } from './docs/examples.js';
import { checkLinks } from './docs/links.js';
import { checkMessages } from './docs/messages.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Inside docs/, so that the libraries in its package.json can be imported.
const FOLDER = 'docs/.examples';

const pagesIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? `${folder}/${name}` : []));
const files = ['README.md', ...['docs', 'docs/guides', 'docs/reference'].flatMap(pagesIn)];
const pages = files.map((file) => ({ file, text: readFileSync(file, 'utf8') }));

function report({ checked, faults }) {
  for (const fault of faults) console.error(fault);
  console.log(`${checked}: ${faults.length ? 'failed' : 'passed'}`);
  if (faults.length) process.exitCode = 1;
  return !faults.length;
}

const run = (command) => (spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0 ? [] : [`In ${command}`]);

report(checkLinks(pages));
report(checkMessages('docs/troubleshooting.md'));
report(checkQuotes(pages));

rmSync(FOLDER, { recursive: true, force: true });
try {
  const count = writeExamples(pages, FOLDER);
  const compiles = report({ checked: `Types of ${count} examples`, faults: run(`npx tsc -p ${FOLDER}`) });
  if (compiles && !process.argv.includes('--no-run'))
    report({ checked: 'The guides in Chromium', faults: run('npx playwright test -c docs/tests') });
} finally {
  rmSync(FOLDER, { recursive: true, force: true });
}
