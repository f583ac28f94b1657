import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseSync, Visitor } from 'vite';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** What the source under each path may import, beside its own package. Every row that covers a file counts. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  'packages/schema/': ['valibot'],
  'packages/schema/src/fields/phone.ts': ['libphonenumber-js'],
  'packages/schema/src/spelling/read-phone.ts': ['libphonenumber-js'],
  'packages/messages/': ['@formglot/schema', 'i18next', '#catalogs'],
  'packages/messages/src/files/': ['node:', 'csv-parse', 'gettext-parser', 'iconv-lite', 'jsonc-parser', 'yaml'],
  'packages/http/': ['@formglot/schema', '@formglot/messages', 'valibot'],
  'packages/react/': ['@formglot/schema', '@formglot/messages', '@formglot/http', 'valibot', 'i18next'],
  'packages/react/src/late/': ['react'],
  'packages/react/src/rhf/': ['react', 'react-hook-form', '@hookform/resolvers'],
  'packages/react/src/rhf/formglot-resolver.ts': ['react-i18next'],
  'packages/react/src/hooks/': ['react', 'react-i18next', '#late'],
  'packages/react/src/components/': ['react'],
  'packages/react/src/auto/': ['react'],
  'packages/react/src/auto/markdown.tsx': ['marked'],
  'packages/react/src/sonner.ts': ['react', 'sonner'],
  'packages/openapi/': ['@formglot/schema', 'valibot'],
  'packages/playwright/': ['@playwright/test'],
  'packages/cli/': ['@formglot/messages', 'node:', 'gettext-parser', 'iconv-lite'],
};

/** The folders of packages/react/src. Each imports only from itself and from those before it. */
const LAYERS = ['text', 'dom', 'state', 'inputs', 'html', 'rhf', 'flows', 'hooks', 'components', 'late', 'auto'];

function importsOf(file: string, code: string): string[] {
  const found: string[] = [];
  const add = ({ source, importKind }: { source: object | null; importKind?: string }) => {
    if (!source || !('value' in source)) return;
    // The form's public types are made of react-hook-form's.
    const isBorrowedType = importKind === 'type' && source.value === 'react-hook-form' && packageAt(file) === 'react';
    // Any layer may name the store that has its late code, which costs no byte.
    const isReadyStore = importKind === 'type' && `${source.value}`.endsWith('/late/ready-store.ts');
    if (!isBorrowedType && !isReadyStore) found.push(`${source.value}`);
  };
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    TSImportType: add,
  }).visit(parseSync(file, code).program);
  return found;
}

const packageAt = (path: string) => /^(?:packages|dist)\/(\w+)\//.exec(path)?.[1];

/** The package that an import leads into, also when it gets there by a relative path. */
function targetOf(file: string, specifier: string): string {
  if (!specifier.startsWith('.')) return /^(node:|(@[^/]+\/)?[^/]*)/.exec(specifier)?.[0] ?? specifier;
  const path = posix.join(posix.dirname(file), specifier);
  return packageAt(path) ? `@formglot/${packageAt(path)}` : path;
}

function forbiddenIn(file: string, code: string): string[] {
  const own = packageAt(file);
  const allowed = Object.entries(MAY_IMPORT).flatMap(([path, names]) => (file.startsWith(path) ? names : []));
  // The demo and the end-to-end tests stand for users: any library, but only the public entries.
  const isAllowed = (target: string) =>
    own ? [`@formglot/${own}`, ...allowed].includes(target) : !target.startsWith('@formglot/');
  const isEntry = (specifier: string) => /^@formglot\/\w+(\/internal(-node)?\.ts)?$/.test(specifier);
  const reachesIn = (specifier: string, target: string) =>
    target.startsWith('@formglot/') && target !== `@formglot/${own}` && !isEntry(specifier);
  const layerOf = (path: string) => LAYERS.indexOf(/^packages\/react\/src\/(\w+)\//.exec(path)?.[1] ?? '');
  const climbs = (specifier: string) => {
    const layer = layerOf(posix.join(posix.dirname(file), specifier));
    return layerOf(file) >= 0 && specifier.startsWith('.') && (layer < 0 || layer > layerOf(file));
  };
  return importsOf(file, code).filter((specifier) => {
    const target = targetOf(file, specifier);
    return !isAllowed(target) || reachesIn(specifier, target) || climbs(specifier);
  });
}

const files = execFileSync('git', ['ls-files', '-co', '--exclude-standard'], { cwd: ROOT, encoding: 'utf8' })
  .split('\n')
  .filter((file) => /^(packages\/\w+\/src|apps|e2e)\/.*\.tsx?$/.test(file) && existsSync(ROOT + file))
  .filter((file) => !/\.test(-d)?\.|\/testing\//.test(file));

test.each([
  [/~run/, ['packages/schema/src/engine/valibot.ts']],
  [/\bcontrol\._\w/, ['packages/react/src/rhf/internal-state.ts', 'packages/react/src/rhf/internals.ts']],
])('%s is only in %s', (pattern, allowed) => {
  expect(files.filter((each) => pattern.test(readFileSync(ROOT + each, 'utf8'))).sort()).toEqual(allowed);
});

test('each package imports only what its row allows', () => {
  expect(files).toEqual(expect.arrayContaining(['packages/schema/src/index.ts', 'apps/demo/src/main.tsx']));
  expect(
    files.flatMap((file) => forbiddenIn(file, readFileSync(ROOT + file, 'utf8')).map((name) => `${file}: ${name}`)),
  ).toEqual([]);
});

test.each([
  ['packages/schema/src/a.ts', "import { fill } from '@formglot/messages/fill.ts'"],
  ['packages/schema/src/a.ts', "export * from '../../http/src/index.ts'"],
  ['packages/schema/src/a.ts', "import 'libphonenumber-js/max'"],
  ['packages/messages/src/a.ts', "import 'node:fs'"],
  ['packages/http/src/a.ts', "import type { ReactNode } from 'react'"],
  ['packages/react/src/a.tsx', "const load = () => import('sonner')"],
  ['packages/openapi/src/a.ts', "export { readErrors } from '@formglot/http'"],
  ['packages/playwright/src/a.ts', "type Problem = import('@formglot/schema').Problem"],
  ['packages/http/src/a.ts', "import { toPath } from '@formglot/schema/path.ts'"],
  ['packages/http/src/a.ts', "import { toPath } from '../../schema/src/path.ts'"],
  ['packages/react/src/state/a.ts', "import { useState } from 'react'"],
  ['packages/react/src/state/a.ts', "import { report } from '../rhf/host.ts'"],
  ['packages/react/src/state/a.ts', "import { makeReady } from '../late/ready-store.ts'"],
  ['packages/react/src/inputs/a.ts', "import { Field } from '../index.ts'"],
  ['packages/react/src/components/a.ts', "import { useWatch } from 'react-hook-form'"],
  ['packages/unlisted/src/a.ts', "import 'valibot'"],
  ['apps/demo/src/a.ts', "import '@formglot/schema'"],
  ['e2e/a.ts', "import '../dist/schema/src/path.js'"],
])('%s may not have: %s', (file, code) => {
  expect(forbiddenIn(file, code)).toHaveLength(1);
});
