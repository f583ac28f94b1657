// Type-checks each `ts` and `tsx` block of the README and the docs as a module of its own, against the built package.
// A `jsx` block quotes an example app, whose own tests run it. Its first line names the file that it has to be part of.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Inside docs/, so that the libraries in its package.json can be imported.
const folder = 'docs/.examples';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

// The formatter lays a block out as code that stands alone.
const bare = (text) => text.replace(/[\s;,]/g, '');
let count = 0;
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(page, 'utf8');
  for (const [, file, code] of text.matchAll(/^```jsx\n(?:\/\/ )?(.*?)\n(.*?)^```/gms)) {
    const source = bare(readFileSync(file, 'utf8'));
    if (!code.split(/\n\n+/).every((part) => source.includes(bare(part))))
      throw new Error(`${page} quotes what ${file} does not have:\n${code}`);
  }
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    // Blank lines in front make an error's line number that of the page.
    const line = text.slice(0, index).split('\n').length;
    writeFileSync(`${folder}/${basename(page)}.${++count}.${language}`, `${'\n'.repeat(line)}${code}export {};\n`);
  }
}
const config = { extends: '../../tsconfig.base.json', compilerOptions: { paths: {} }, include: ['*'] };
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
const { status } = spawnSync(`npx tsc -p ${folder}`, { shell: true, stdio: 'inherit' });
rmSync(folder, { recursive: true });
console.log(`${count} examples ${status ? 'checked, with errors' : 'compile'}`);
process.exitCode = status ?? 1;
