import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { folderWith } from '@formglot/messages/testing/folder.ts';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../../../package.json';

const root = fileURLToPath(new URL('../../..', import.meta.url));
let bin = '';

// A build of its own, so that the test neither needs nor disturbs dist/.
beforeAll(async () => {
  const installed = mkdtempSync(join(tmpdir(), 'formglot-cli-'));
  await build({ root, logLevel: 'error', build: { outDir: join(installed, 'dist') } });
  cpSync(join(root, 'package.json'), join(installed, 'package.json'));
  symlinkSync(join(root, 'node_modules'), join(installed, 'node_modules'), 'junction');
  bin = join(installed, manifest.bin.formglot);
  return () => rmSync(installed, { recursive: true });
}, 120_000);

function formglot(line, files = {}) {
  const args = line.split(' ').filter(Boolean);
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: folderWith(files),
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test('is a script with help and a version', () => {
  expect(readFileSync(bin, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(formglot('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  for (const line of ['--help', 'check -h'])
    expect(formglot(line)).toEqual({ status: 0, stdout: expect.stringContaining('Exit codes'), stderr: '' });
});

test.each([
  ['', 'a command is needed'],
  ['constructor', '"constructor" is no command'],
  ['export', 'export needs --format'],
  ['export --format xml', 'not "xml"'],
  ['export --format po --locale 12', '--locale takes a language tag'],
  ['convert', 'convert takes one FILE'],
  ['convert a.csv --partial', 'convert has no option --partial'],
  ['convert a.csv --encoding ansi', '--encoding takes a code page'],
  ['check . --max-bytes lots', '--max-bytes takes a whole number'],
  ['check . --nope', "Unknown option '--nope'"],
])('exits with 2 for "%s"', (line, message) => {
  expect(formglot(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('exports a file that check accepts', () => {
  const { stdout } = formglot('export --format po --locale pl');
  expect(formglot('check .', { 'pl/LC_MESSAGES/messages.po': stdout })).toEqual({
    status: 0,
    stdout: '0 findings in 1 file\n',
    stderr: '',
  });
});

test('converts a file, with warnings apart from the output', () => {
  const files = { 'a.csv': Buffer.from('value_error.any_str.max_length;Höchstens {0}\r\n', 'latin1') };
  const stdout = '{\n  "string_too_long": "Höchstens {{max_length}}"\n}\n';
  expect(formglot('convert a.csv --encoding cp1252', files)).toEqual({ status: 0, stdout, stderr: '' });
  expect(formglot('convert a.csv --locale de', files)).toEqual({
    status: 0,
    stdout,
    stderr: expect.stringContaining('read as windows-1252'),
  });
});

test.each([
  ['convert none.po', 'none.po: there is no such file or folder'],
  ['convert a.csv', 'a.csv: it has de, fr. Choose one with --locale'],
  ['convert a.csv --max-bytes 5', 'a.csv: it is larger than 5 bytes'],
  ['convert a.csv --locale de --max-entries 1', 'a.csv: it has more than 1 entries'],
  ['convert a.xlf', 'a.xlf: its name must end in'],
  ['check .', '.: it has no <locale>.json'],
])('exits with 1 for "%s"', (line, message) => {
  const files = { 'a.csv': 'key,de,fr\na,b,c\nd,e,f', 'a.xlf': 'a: b' };
  expect(formglot(line, files)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('checks every file of a folder, also after a broken one', () => {
  const { status, stdout } = formglot('check . --partial', { 'de.json': '{', 'fr.csv': 'taken,Pris\nmising,Manque' });
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^de\.json:1: it is not JSON/),
    'fr.csv:2: unknown key "mising"',
    '2 findings in 2 files',
    '',
  ]);
  expect(status).toBe(1);
});

test.each([
  [['export', '--format', 'po'], 0],
  [['check', 'de.json'], 1],
])('keeps quiet and keeps its exit code when the pipe is closed: %j', async (args, status) => {
  const child = spawn(process.execPath, [bin, ...args], { cwd: folderWith({ 'de.json': '{}' }) });
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [status, null]]);
});
