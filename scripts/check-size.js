// Holds the built package to its size budgets. `--modules` also lists every module of the sign-up form.
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundle, gzipped, sizeOf } from './size/bundle.js';

// In bytes, gzipped, with every peer but React.
const BUDGETS = { first: 40_000, late: 42_000 };
const CATALOG_BUDGET = 3800;

/** By a module's path in dist/. The first match counts. */
const PARTS = [
  ['English catalog', /^messages\/(locales\/|src\/first-words)/],
  ['List of catalogs', /^messages\/src\/built-in/],
  ['Translator', /^messages\//],
  ['Validation engine', /^schema\/src\/engine\//],
  ['Valibot issue mapping', /^schema\/src\/to-(fault|problems)/],
  ['Text and email fields', /^schema\/src\/(fields|spelling)\//],
  ['Paths, problems and limits', /^schema\//],
  ['Sending and failed requests', /^http\//],
  ['Form state', /^react\/src\/state\//],
  ['Inputs and their text', /^react\/src\/(text|dom|inputs)\//],
  ['Adapter for react-hook-form', /^react\/src\/rhf\//],
  ['Components and hooks', /^react\//],
  ['react-hook-form and its resolvers', /^(index\.esm|resolvers)\.mjs/],
  ["valibot, react-i18next and Vite's helper", /^/],
];

/** What a sign-up form must not load unasked. */
const LEFT_OUT = [
  ['backend readers', /^http\/src\/(backends\/|read-errors)/],
  ['other catalogs', /^messages\/locales\/(?!en\.js)/],
  ['number reading', /^schema\/src\/spelling\/(read-number|number-symbols)/],
  ['date reading', /^schema\/src\/spelling\/(read-(date|time|duration)|(date|time)-spellings)/],
  ['AutoFields', /^(react\/src\/auto\/|schema\/src\/describe\/describe\.js)/],
];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } });
const inDist = (id = '') => id.replaceAll('\\', '/').replace(/.*\/dist\//, '');

/** The minified code, grouped by the name that `nameOf` gives the module that it came from. */
function splitCode(chunks, nameOf) {
  const groups = new Map();
  for (const { code, map } of chunks) {
    const sources = new SourceMap(JSON.parse(map.toString()));
    for (const [row, line] of code.split('\n').entries()) {
      for (const [column, character] of line.split('').entries()) {
        const name = nameOf(inDist(sources.findEntry(row, column).originalSource));
        groups.set(name, (groups.get(name) ?? '') + character);
      }
    }
  }
  return [...groups].map(([name, code]) => [name, Buffer.byteLength(code), gzipped(code)]).sort((a, b) => b[2] - a[2]);
}

function printTable(rows) {
  for (const [name, ...sizes] of [['', 'minified', 'gzipped alone'], ...rows]) {
    console.log(name.padEnd(46) + sizes.map((size) => `${size}`.padStart(15)).join(''));
  }
}

const stages = await bundle('scripts/size/sign-up.js');
const faults = [];
for (const [stage, chunks] of Object.entries(stages)) {
  const [size, budget] = [sizeOf(chunks), BUDGETS[stage]];
  if (flags.modules) printTable(splitCode(chunks, (path) => path));
  printTable(splitCode(chunks, (path) => PARTS.find(([, pattern]) => pattern.test(path))[0]));
  console.log(`Sign-up form, loaded ${stage}: ${size} bytes gzipped together. Budget: ${budget}.\n`);
  if (size > budget) faults.push(`What the sign-up form loads ${stage} is ${size - budget} bytes over its budget`);
}

const built = readdirSync('dist', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
const bundled = Object.values(stages)
  .flat()
  .flatMap(({ modules }) => Object.entries(modules))
  .flatMap(([id, { renderedLength }]) => (renderedLength ? inDist(id) : []));
for (const [name, pattern] of LEFT_OUT) {
  const found = bundled.filter((path) => pattern.test(path));
  if (found.length) faults.push(`The sign-up form holds ${name}: ${found.join(', ')}`);
  if (!built.some((path) => pattern.test(path))) faults.push(`The pattern for ${name} matches no file in dist/`);
}

const catalogs = built
  .filter((path) => /^messages\/locales\/.+\.js$/.test(path))
  .map((path) => ({ path, size: gzipped(readFileSync(`dist/${path}`)) }))
  .sort((a, b) => b.size - a.size);
const [largest] = catalogs;
console.log(`Largest of ${catalogs.length} catalogs: ${largest.path}, ${largest.size}. Budget: ${CATALOG_BUDGET}.`);
for (const { path, size } of catalogs) {
  if (size > CATALOG_BUDGET) faults.push(`${path} is ${size - CATALOG_BUDGET} bytes over its budget`);
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
