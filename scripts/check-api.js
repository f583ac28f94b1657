// Checks docs/api/, the report of the public API, against the built package. `--update` writes it.
// It also fails if a public export has no doc comment in the built declarations.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { keepCurrent } from './keep-current.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const FOLDER = 'docs/api';
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.default?.endsWith('.js'))
  .map(([subpath, { types }]) => ({ name: subpath.slice(2), types: resolve(types.default) }));
const scratch = mkdtempSync(join(tmpdir(), 'formglot-api-'));

// API Extractor brings a compiler of its own, which reads the declarations that TypeScript 7 wrote.
const configFor = (types) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: entries.map((entry) => entry.types),
          compilerOptions: { strict: true, target: 'es2023', module: 'nodenext', types: ['node'], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });

function declarationsOf({ name, types }, compilerState) {
  const { succeeded } = Extractor.invoke(configFor(types), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== 'error';
    },
  });
  if (!succeeded) throw new Error(`The declarations of formglot/${name} cannot be read`);
  const [, code] = /^```ts\n(.*)^```/ms.exec(readFileSync(join(scratch, 'entry.api.md'), 'utf8'));
  // Whether a name has a doc comment is no part of the API.
  return code
    .replace(/^ *\/\/ (@public|\(undocumented\)|\(No @packageDocumentation)(?!.*@deprecated).*\n/gm, '')
    .trim();
}

// The same compiler, since only it understands the program that API Extractor has made.
const ts = createRequire(import.meta.resolve('@microsoft/api-extractor'))('typescript');

/** The names that an entry exports with no description. A tag alone is none, and each overload needs its own. */
function undocumentedIn({ types }, { program }) {
  const checker = program.getTypeChecker();
  const isDescribed = (declaration) =>
    ts.getJSDocCommentsAndTags(declaration).some((doc) => ts.isJSDoc(doc) && ts.getTextOfJSDocComment(doc.comment));
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
    .filter((symbol) => {
      const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return !declarations?.every(isDescribed);
    })
    .map(({ name }) => name);
}

const fenced = (language, text) => `\`\`\`${language}\n${text.trim()}\n\`\`\``;
const reports = new Map();
try {
  const compilerState = CompilerState.create(configFor(entries[0].types));
  for (const entry of entries) {
    reports.set(`${entry.name.replace('/*', '').replaceAll('/', '-')}.md`, [
      `# \`formglot/${entry.name}\``,
      'A declaration without `export` is reached through the others, and cannot be imported.',
      fenced('ts', declarationsOf(entry, compilerState)),
    ]);
    for (const name of undocumentedIn(entry, compilerState)) {
      console.error(`${name} of formglot/${entry.name} has no doc comment in dist/. Write one, and build again`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}

const catalogs = readdirSync('dist/messages/locales').flatMap((file) => /(.+)\.js$/.exec(file)?.[1] ?? []);
const subpaths = Object.keys(manifest.exports).flatMap((subpath) =>
  subpath.endsWith('*') ? catalogs.sort().map((tag) => subpath.replace('*', tag)) : subpath,
);
reports.set('package.md', [
  '# The package',
  '## Entries',
  fenced('text', subpaths.map((subpath) => `formglot${subpath.slice(1)}`).join('\n')),
  '## Command line',
  fenced('text', execFileSync(process.execPath, [manifest.bin.formglot, '--help'], { encoding: 'utf8' })),
]);

const NOTE = '<!-- Generated from the built package by `node scripts/check-api.js --update`. -->';
for (const [file, blocks] of reports) {
  keepCurrent(`${FOLDER}/${file}`, `${[NOTE, ...blocks].join('\n\n')}\n`, 'check-api.js');
}
for (const file of readdirSync(FOLDER).filter((name) => !reports.has(name))) {
  console.error(`${FOLDER}/${file} reports an entry that is gone. If that is meant, delete it`);
  process.exitCode = 1;
}
if (!process.exitCode) console.log(`${FOLDER} is current`);
